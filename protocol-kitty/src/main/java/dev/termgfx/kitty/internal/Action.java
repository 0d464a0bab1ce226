package dev.termgfx.kitty.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The eight actions, and the keys that mean something to each. */
public enum Action {
    TRANSMIT('t'),
    TRANSMIT_AND_PLACE('T'),
    QUERY('q'),
    PLACE('p'),
    DELETE('d'),
    TRANSMIT_FRAME('f'),
    ANIMATE('a'),
    COMPOSE('c');

    private static final List<Key> DATA = List.of(
            Key.FORMAT, Key.MEDIUM, Key.COMPRESSION, Key.WIDTH, Key.HEIGHT, Key.DATA_SIZE, Key.DATA_OFFSET, Key.HINTS);
    private static final List<Key> LAYOUT = List.of(
            Key.PLACEMENT,
            Key.SOURCE_X,
            Key.SOURCE_Y,
            Key.SOURCE_WIDTH,
            Key.SOURCE_HEIGHT,
            Key.OFFSET_X,
            Key.OFFSET_Y,
            Key.COLUMNS,
            Key.ROWS,
            Key.KEEP_CURSOR,
            Key.VIRTUAL,
            Key.Z_INDEX,
            Key.PARENT,
            Key.PARENT_PLACEMENT,
            Key.COLUMNS_FROM_PARENT,
            Key.ROWS_FROM_PARENT);
    private static final List<Key> FRAME =
            List.of(Key.X, Key.Y, Key.BASE_FRAME, Key.FRAME, Key.GAP, Key.OVERWRITE, Key.BACKGROUND);
    private static final List<Key> SELECTION =
            List.of(Key.SELECTOR, Key.PLACEMENT, Key.X, Key.Y, Key.Z_INDEX, Key.FRAME);
    private static final List<Key> PLAYBACK = List.of(Key.STATE, Key.LOOPS, Key.CURRENT_FRAME, Key.FRAME, Key.GAP);
    private static final List<Key> COMPOSITION = List.of(
            Key.FROM_FRAME,
            Key.TO_FRAME,
            Key.SOURCE_WIDTH,
            Key.SOURCE_HEIGHT,
            Key.FROM_X,
            Key.FROM_Y,
            Key.X,
            Key.Y,
            Key.COMPOSE_OVERWRITE);

    private final char letter;

    Action(char letter) {
        this.letter = letter;
    }

    static Action of(long letter) {
        for (Action action : values()) {
            if (action.letter == letter) {
                return action;
            }
        }
        return TRANSMIT;
    }

    public char letter() {
        return letter;
    }

    /** Returns the action in words, such as {@code transmit-frame}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean carriesData() {
        return this == TRANSMIT || this == TRANSMIT_AND_PLACE || this == QUERY || this == TRANSMIT_FRAME;
    }

    public boolean places() {
        return this == PLACE || this == TRANSMIT_AND_PLACE;
    }

    /** Returns the keys of this action, besides {@code a} and {@code m}. */
    public List<Key> keys() {
        List<Key> keys = new ArrayList<>(List.of(Key.ID, Key.NUMBER));
        if (carriesData()) {
            keys.addAll(DATA);
        }
        keys.addAll(
                switch (this) {
                    case TRANSMIT, QUERY -> List.of();
                    case TRANSMIT_AND_PLACE, PLACE -> LAYOUT;
                    case DELETE -> SELECTION;
                    case TRANSMIT_FRAME -> FRAME;
                    case ANIMATE -> PLAYBACK;
                    case COMPOSE -> COMPOSITION;
                });
        keys.add(Key.QUIET);
        return keys;
    }
}
