package org.culvertstudio.project;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Properties;

/** The product's name and version. */
public final class Product {
    public static final String NAME = "Culvert Studio";

    private Product() {}

    public static String nameAndVersion() {
        var properties = new Properties();
        try (InputStream in = resource("product.properties")) {
            properties.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return NAME + " " + properties.getProperty("version");
    }

    /** What the product carries of other people's work, a line each, with its licence and its home. */
    public static String licences() {
        try (InputStream in = resource("licences.txt")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static InputStream resource(String name) {
        return Objects.requireNonNull(Product.class.getResourceAsStream("/" + name), name);
    }
}
