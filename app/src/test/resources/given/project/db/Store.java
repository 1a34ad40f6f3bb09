package db;

public class Store {
  public static void load() {}

  public static void save() {
    ui.View.show();
  }
}
