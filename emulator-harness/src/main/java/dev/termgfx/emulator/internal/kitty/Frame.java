package dev.termgfx.emulator.internal.kitty;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One frame of a stored image. */
final class Frame {
    private final Ledger ledger;
    private @Nullable Canvas own;

    /** Under {@link Quirk#LIVE_BASE_FRAMES}, the frame that the one patch of this frame lies on. */
    private @Nullable Frame liveBase;

    private int gapMillis;

    /** Makes a frame that has no pixels yet. */
    Frame(Ledger ledger) {
        this.ledger = ledger;
    }

    /** Returns the pixels, or null if there are none or a live base was deleted. */
    @Nullable
    Canvas canvas() {
        if (own == null || liveBase == null) {
            return own;
        }
        Canvas base = liveBase.canvas();
        return base == null ? null : base.with(own.patches().get(0));
    }

    void set(@Nullable Canvas canvas) {
        ledger.exchange(own, canvas);
        own = canvas;
        liveBase = null;
    }

    /** Lays the one patch of that canvas on whatever the base frame holds, now and later. */
    void setLive(Frame base, Canvas patch) {
        set(patch);
        liveBase = base;
    }

    /** Returns this frame and its live bases, as far as they still exist. */
    List<Canvas> liveChain() {
        List<Canvas> chain = new ArrayList<>();
        for (Frame frame = this; frame != null && frame.own != null; frame = frame.liveBase) {
            chain.add(frame.own);
        }
        return chain;
    }

    /** Returns whether it was sent as RGB onto a live base that has alpha, or the other way round. */
    boolean differsInFormatFromBase() {
        Canvas whole = canvas();
        return own != null && whole != null && own.hasAlpha() != whole.hasAlpha();
    }

    boolean hasLiveBase() {
        return liveBase != null;
    }

    int gapMillis() {
        return gapMillis;
    }

    /** Takes the value of the key {@code z}: 0 changes nothing, and a negative one makes the frame gapless. */
    void changeGap(int wireValue) {
        gapMillis = wireValue == 0 ? gapMillis : Math.max(0, wireValue);
    }
}
