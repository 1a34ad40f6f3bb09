package ui;

public class View {
  public static void show() {
    db.Store.load();
    db.Store.load();
  }
}
