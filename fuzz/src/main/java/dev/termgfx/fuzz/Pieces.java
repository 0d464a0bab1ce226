package dev.termgfx.fuzz;

/** Cuts an input up in a way that its length alone decides, so that a finding repeats. */
final class Pieces {
    interface Receiver {
        void accept(byte[] bytes, int offset, int length);
    }

    private Pieces() {}

    static void feed(byte[] input, Receiver receiver) {
        int step = 1 + input.length % 7;
        for (int at = 0; at < input.length; at += step) {
            receiver.accept(input, at, Math.min(step, input.length - at));
        }
    }
}
