package taihi.cli.internal.command;

import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;

/** Says every few seconds what a long command is doing. A quick command says nothing. */
public final class Progress implements AutoCloseable {
    private static volatile boolean on;

    private static final long EVERY_MILLIS = 4000;

    private final PrintWriter err;
    private final long started = System.nanoTime();
    private final Timer timer = new Timer("progress", true);
    private String stage = "reading";

    Progress(PrintWriter err) {
        this.err = err;
    }

    /** Only a process of its own does: a line that depends on the time taken has no place in a test. */
    public static void switchOn() {
        on = true;
    }

    static boolean isOn() {
        return on;
    }

    void start() {
        timer.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        show();
                    }
                },
                EVERY_MILLIS,
                EVERY_MILLIS);
    }

    /** An empty stage is silent, for work that shows its own progress. */
    synchronized void doing(String what) {
        stage = what;
    }

    synchronized void show() {
        if (!stage.isEmpty()) {
            err.println(Math.round((System.nanoTime() - started) / 1e9) + " s: " + stage);
        }
    }

    @Override
    public void close() {
        doing("");
        timer.cancel();
    }
}
