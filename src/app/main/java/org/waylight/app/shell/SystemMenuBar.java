package org.waylight.app.shell;

import java.util.List;
import java.util.Set;
import javafx.scene.Scene;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;

/**
 * Puts the menus in macOS's own bar.
 *
 * <p>JavaFX 21 hands that bar every key, even one that a control has used (JDK-8087863). Typing an S would slow the
 * replay, and pasting text would open the copied files. So the shortcuts that a control may want move from the menus to
 * the scene, which gets only the keys that no control has used. Help ▸ Shortcuts still lists them.
 */
public final class SystemMenuBar {
    private static final Set<KeyCode> EDITING_KEYS =
            Set.of(KeyCode.A, KeyCode.C, KeyCode.V, KeyCode.X, KeyCode.Z, KeyCode.ENTER);

    private SystemMenuBar() {}

    /** Whether this system has such a bar. */
    public static boolean exists() {
        return System.getProperty("os.name").startsWith("Mac");
    }

    public static void adopt(MenuBar bar, Scene scene) {
        moveShortcuts(bar.getMenus(), scene);
        bar.setUseSystemMenuBar(true);
    }

    private static void moveShortcuts(List<? extends MenuItem> items, Scene scene) {
        for (MenuItem item : items) {
            if (item instanceof Menu menu) {
                moveShortcuts(menu.getItems(), scene);
            } else if (item.getAccelerator() instanceof KeyCodeCombination keys && mayBeUsedByControl(keys)) {
                item.setAccelerator(null);
                scene.getAccelerators().put(keys, () -> choose(item));
            }
        }
    }

    private static boolean mayBeUsedByControl(KeyCodeCombination keys) {
        KeyCode key = keys.getCode();
        return keys.getShortcut() == KeyCombination.ModifierValue.DOWN
                ? EDITING_KEYS.contains(key) || key.isArrowKey()
                : !key.isFunctionKey();
    }

    private static void choose(MenuItem item) {
        if (!item.isDisable()) {
            if (item instanceof CheckMenuItem check) {
                check.setSelected(!check.isSelected());
            }
            item.fire();
        }
    }
}
