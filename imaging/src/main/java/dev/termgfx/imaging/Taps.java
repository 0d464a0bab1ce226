package dev.termgfx.imaging;

/** For each position along one side of a resized picture, the source positions that it mixes and their weights. */
final class Taps {
    /** The weights of one position add up to exactly {@code 1 << BITS}, so a flat colour stays as it is. */
    static final int BITS = 14;

    final int[] first;
    final int[][] weights;

    Taps(int from, int to, Resampling resampling) {
        first = new int[to];
        weights = new int[to][];
        double scale = (double) from / to;
        double width = resampling == Resampling.BOX ? scale : Math.max(1, scale);
        double reach = resampling == Resampling.BOX ? width / 2 : width * (resampling == Resampling.BILINEAR ? 1 : 3);
        for (int i = 0; i < to; i++) {
            double center = (i + 0.5) * scale;
            first[i] = Math.max(0, (int) (center - reach));
            double[] exact = new double[Math.min(from, (int) Math.ceil(center + reach)) - first[i]];
            for (int k = 0; k < exact.length; k++) {
                exact[k] = weight(resampling, Math.abs(first[i] + k + 0.5 - center), width);
            }
            weights[i] = round(exact);
        }
    }

    private static double weight(Resampling resampling, double distance, double width) {
        double x = distance / width;
        return switch (resampling) {
            case NEAREST, BOX ->
                Math.max(0, Math.min(0.5, distance + width / 2) - Math.max(-0.5, distance - width / 2));
            case BILINEAR -> Math.max(0, 1 - x);
            case LANCZOS3 -> x >= 3 ? 0 : sinc(x) * sinc(x / 3);
        };
    }

    private static double sinc(double x) {
        return x == 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x);
    }

    /** Rounds the running sum and not each weight, so that the errors never add up. */
    private static int[] round(double[] exact) {
        double total = 0;
        for (double weight : exact) {
            total += weight;
        }
        int[] rounded = new int[exact.length];
        double sum = 0;
        int given = 0;
        for (int k = 0; k < exact.length; k++) {
            sum += exact[k];
            rounded[k] = (int) Math.round(sum / total * (1 << BITS)) - given;
            given += rounded[k];
        }
        return rounded;
    }
}
