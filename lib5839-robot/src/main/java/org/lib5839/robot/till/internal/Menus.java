package org.lib5839.robot.till.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Every name that a robot offers to its programs. The robot logs them, which is how an editor
 * learns of them.
 */
public final class Menus {
  /** The name of the logged value that holds {@link #toJson}. */
  public static final String LOGGED = "blocks/menus";

  private final Map<String, List<String>> names = new TreeMap<>();

  /** Reads what {@link #toJson} wrote. */
  public static Menus fromJson(String json) {
    Menus menus = new Menus();
    try {
      new ObjectMapper()
          .readTree(json)
          .properties()
          .forEach(
              menu -> menu.getValue().forEach(name -> menus.add(menu.getKey(), name.asText())));
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException("the logged value " + LOGGED + " is not JSON", e);
    }
    return menus;
  }

  /** Returns an object with a list of names for each menu, and for each "PRESET/lift". */
  public String toJson() {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    names.forEach((key, list) -> list.forEach(json.putArray(key)::add));
    return json.toString();
  }

  /** Adds names to a menu. */
  public void add(Menu menu, Collection<String> more) {
    more.forEach(name -> add(menu.name(), name));
  }

  private void add(String key, String name) {
    names.computeIfAbsent(key, unused -> new ArrayList<>()).add(name);
  }

  /** Adds the presets of one lift. */
  public void addPresets(String lift, Collection<String> presets) {
    presets.forEach(name -> add(key(Menu.PRESET, lift), name));
  }

  /** Returns a menu's names, for a command whose first field is {@code owner}. */
  ImmutableList<String> of(Menu menu, String owner) {
    return ImmutableList.copyOf(names.getOrDefault(key(menu, owner), List.of()));
  }

  private static String key(Menu menu, String owner) {
    return menu == Menu.PRESET ? menu.name() + "/" + owner : menu.name();
  }
}
