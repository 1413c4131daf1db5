package org.headrace.solver.internal.sparse;

import java.util.Arrays;

/**
 * A supernode: neighbouring columns of the factor that have the same rows. Their sum is formed in dense loops, which the compiler turns into
 * vector instructions because all arrays have the same index, and is scattered once. The first column stands for the panel.
 */
final class Panel {
    private static final int LEAST_WIDTH = 4;
    private static final int LEAST_HEIGHT = 12;

    final int first;
    private final int[] rows;
    private final double[][] columns;
    private final double[] pivots;
    private final double[] toGround;
    private final double[] sum;

    private Panel(int first, int width, int[] rows) {
        this.first = first;
        this.rows = rows;
        columns = new double[width][rows.length];
        pivots = new double[width];
        toGround = new double[width];
        sum = new double[rows.length];
    }

    /** By column, its panel or null. */
    static Panel[] find(int[] columnStart, int[] rows) {
        Panel[] panels = new Panel[columnStart.length - 1];
        for (int first = 0, end; first < panels.length; first = end) {
            int height = columnStart[first + 1] - columnStart[first];
            end = first + 1;
            while (end - first <= height
                    && rows[columnStart[end - 1]] == end
                    && columnStart[end + 1] - columnStart[end] == height - (end - first)) {
                end++;
            }
            if (end - first >= LEAST_WIDTH && height >= LEAST_HEIGHT) {
                Arrays.fill(
                        panels,
                        first,
                        end,
                        new Panel(
                                first,
                                end - first,
                                Arrays.copyOfRange(rows, columnStart[first], columnStart[first + 1])));
            }
        }
        return panels;
    }

    /** Takes in a finished column. */
    void take(int column, double[] entries, int begin, double pivot, double ground) {
        int c = column - first;
        System.arraycopy(entries, begin, columns[c], c, rows.length - c);
        pivots[c] = pivot;
        toGround[c] = ground;
    }

    /** Adds what the finished columns give to a later one, which is the row at this place. Returns what they give to its ground. */
    double addTo(int column, int place, double[] work) {
        int count = Math.min(columns.length, column - first);
        double ground = 0;
        int c = 0;
        for (; c + 4 <= count; c += 4) {
            ground += addFour(c, place);
        }
        for (; c < count; c++) {
            double[] own = columns[c];
            ground += own[place] * toGround[c];
            double scale = own[place] * pivots[c];
            for (int i = place + 1; i < sum.length; i++) {
                sum[i] += own[i] * scale;
            }
        }
        for (int i = place + 1; i < sum.length; i++) {
            work[rows[i]] += sum[i];
            sum[i] = 0;
        }
        return ground;
    }

    private double addFour(int c, int place) {
        double[] target = sum;
        double[] a = columns[c];
        double[] b = columns[c + 1];
        double[] d = columns[c + 2];
        double[] e = columns[c + 3];
        double byA = a[place] * pivots[c];
        double byB = b[place] * pivots[c + 1];
        double byD = d[place] * pivots[c + 2];
        double byE = e[place] * pivots[c + 3];
        for (int i = place + 1; i < target.length; i++) {
            target[i] += a[i] * byA + b[i] * byB + d[i] * byD + e[i] * byE;
        }
        return a[place] * toGround[c]
                + b[place] * toGround[c + 1]
                + d[place] * toGround[c + 2]
                + e[place] * toGround[c + 3];
    }
}
