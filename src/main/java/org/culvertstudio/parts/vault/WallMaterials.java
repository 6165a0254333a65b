package org.culvertstudio.parts.vault;

/** What a metre of a structure's wall takes: a volume, an area and a weight. */
public record WallMaterials(double concrete, double formwork, double metal) {}
