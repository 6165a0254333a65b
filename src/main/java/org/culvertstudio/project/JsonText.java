package org.culvertstudio.project;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.culvertstudio.core.calc.input.Entry;
import org.culvertstudio.core.calc.text.BadInput;
import org.culvertstudio.core.calc.text.Keys;

/**
 * Reads JSON within limits: a key given twice, in any case, is an error, not a silent choice, and numbers keep their
 * digits as text.
 */
public final class JsonText {
    /** The most characters in a key or a text. */
    private static final int LONGEST_TEXT = 1_000_000;

    private static final int DEEPEST = 16;

    /** In one list or object. */
    private static final int MOST_ITEMS = 10_000;

    /** Bounds the heap, which the size of the text does not: a value of two bytes takes a hundred. */
    private static final int MOST_VALUES = 400_000;

    private static final Pattern POSITION = Pattern.compile("line (\\d+) column (\\d+)");

    private final JsonReader reader;
    private int values;

    private JsonText(String text) {
        reader = new JsonReader(new StringReader(text));
        reader.setStrictness(Strictness.STRICT);
    }

    static JsonElement parse(String text) throws BadInput {
        if (text.isBlank()) {
            throw new BadInput("project.empty");
        }
        return new JsonText(BareCommas.quoted(text)).whole();
    }

    /** A value as {@code --set} takes it: a table as JSON, and anything else as it stands. */
    public static Entry entry(String key, String text) throws BadInput {
        try {
            return text.strip().startsWith("[") ? entry(key, parse(text)) : Entry.of(text);
        } catch (BadInput e) {
            throw new BadInput("input.inColumn", key, e.reason());
        }
    }

    static Entry entry(String key, JsonElement json) throws BadInput {
        if (json.isJsonPrimitive()) {
            return Entry.of(json.getAsString());
        }
        if (!json.isJsonArray()) {
            throw new BadInput("project.badValue", key);
        }
        var rows = new ArrayList<Map<String, String>>();
        for (JsonElement row : json.getAsJsonArray()) {
            if (!row.isJsonObject()
                    || !row.getAsJsonObject().asMap().values().stream().allMatch(JsonElement::isJsonPrimitive)) {
                throw new BadInput("project.badValue", key);
            }
            var cells = new LinkedHashMap<String, String>();
            row.getAsJsonObject().asMap().forEach((column, cell) -> cells.put(column, cell.getAsString()));
            rows.add(cells);
        }
        return new Entry.Rows(rows);
    }

    private JsonElement whole() throws BadInput {
        try {
            JsonElement whole = element(0);
            if (reader.peek() != JsonToken.END_DOCUMENT) {
                throw damaged();
            }
            return whole;
        } catch (IOException e) {
            throw damaged();
        }
    }

    private JsonElement element(int depth) throws IOException, BadInput {
        if (++values > MOST_VALUES) {
            throw new BadInput("project.manyValues", MOST_VALUES);
        }
        return switch (reader.peek()) {
            case BEGIN_OBJECT -> object(deeper(depth));
            case BEGIN_ARRAY -> array(deeper(depth));
            case BOOLEAN -> new JsonPrimitive(reader.nextBoolean());
            case STRING, NUMBER -> new JsonPrimitive(bounded(reader.nextString()));
            case NULL -> {
                reader.nextNull();
                yield JsonNull.INSTANCE;
            }
            default -> throw damaged();
        };
    }

    private JsonArray array(int depth) throws IOException, BadInput {
        var array = new JsonArray();
        reader.beginArray();
        while (reader.hasNext()) {
            requireRoom(array.size());
            array.add(element(depth));
        }
        reader.endArray();
        return array;
    }

    private JsonObject object(int depth) throws IOException, BadInput {
        var object = new JsonObject();
        var spellings = new HashMap<String, String>();
        reader.beginObject();
        while (reader.hasNext()) {
            requireRoom(object.size());
            String key = bounded(reader.nextName());
            String earlier = spellings.put(Keys.folded(key), key);
            if (earlier != null) {
                throw here(Keys.twice(earlier, key));
            }
            object.add(key, element(depth));
        }
        reader.endObject();
        return object;
    }

    private int deeper(int depth) throws BadInput {
        if (depth == DEEPEST) {
            throw here(new BadInput("project.tooDeep", DEEPEST));
        }
        return depth + 1;
    }

    private void requireRoom(int items) throws BadInput {
        if (items == MOST_ITEMS) {
            throw here(new BadInput("project.manyItems", MOST_ITEMS, Project.MOST_DESIGNS));
        }
    }

    private String bounded(String text) throws BadInput {
        if (text.length() > LONGEST_TEXT) {
            throw here(new BadInput("input.tooLong", text.substring(0, 20) + "…", LONGEST_TEXT));
        }
        return text;
    }

    private BadInput here(BadInput fault) {
        return new BadInput("project.inLine", position(1), fault.reason());
    }

    private BadInput damaged() {
        return new BadInput("project.damaged", position(1), position(2));
    }

    /** The line (1) or the column (2), which the reader tells only in words. */
    private String position(int part) {
        Matcher position = POSITION.matcher(reader.toString());
        return position.find() ? position.group(part) : "?";
    }
}
