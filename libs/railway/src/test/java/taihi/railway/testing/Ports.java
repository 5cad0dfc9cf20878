package taihi.railway.testing;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;

/** Hands out loopback ports. Test JVMs that run side by side each have a range of their own. */
public final class Ports {
    private static final int COUNT = 4000;

    /** Below the range from which outgoing calls get theirs, so that none takes the port of a server that is down. */
    private static final int FIRST = 20_000 + COUNT * Integer.getInteger("taihi.fork", 0);

    private static final AtomicInteger NEXT = new AtomicInteger(new Random().nextInt(COUNT));

    private Ports() {}

    public static int free() {
        for (int tries = 0; tries < COUNT; tries++) {
            int port = FIRST + NEXT.getAndIncrement() % COUNT;
            try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
                return socket.getLocalPort();
            } catch (IOException taken) {
                // The next is tried.
            }
        }
        throw new IllegalStateException("no port is free");
    }
}
