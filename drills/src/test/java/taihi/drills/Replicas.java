package taihi.drills;

import io.grpc.ManagedChannel;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import taihi.railway.testing.Ports;

/** A service's replicas behind one address. As in Kubernetes, each new connection goes to the next that is up. */
final class Replicas implements AutoCloseable {
    final ManagedChannel channel;

    private final List<Service> all = new ArrayList<>();
    private final ServerSocket door = new ServerSocket(Ports.free(), 50, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final AtomicInteger turn = new AtomicInteger();

    Replicas(String name, int count, Path folder) throws IOException {
        for (int i = 0; i < count; i++) {
            all.add(new Service("services/" + name, folder));
        }
        channel = Service.channel(port());
        threads.execute(this::admit);
    }

    int port() {
        return door.getLocalPort();
    }

    Service get(int index) {
        return all.get(index);
    }

    List<Service> all() {
        return all;
    }

    List<Service> running() {
        return all.stream().filter(Service::isAlive).toList();
    }

    private void admit() {
        while (!door.isClosed()) {
            try {
                Socket caller = door.accept();
                Optional<Socket> replica = connect();
                if (replica.isPresent()) {
                    threads.execute(() -> copy(caller, replica.get()));
                    threads.execute(() -> copy(replica.get(), caller));
                } else {
                    caller.close();
                }
            } catch (IOException closed) {
                // The loop's test tells whether it was the door.
            }
        }
    }

    private Optional<Socket> connect() {
        int first = turn.getAndIncrement();
        for (int i = 0; i < all.size(); i++) {
            try {
                return Optional.of(
                        new Socket(InetAddress.getLoopbackAddress(), all.get((first + i) % all.size()).port));
            } catch (IOException down) {
                // The next is tried.
            }
        }
        return Optional.empty();
    }

    private static void copy(Socket from, Socket to) {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            from.getInputStream().transferTo(to.getOutputStream());
        } catch (IOException cut) {
            // Both ends are closed, which is how the other learns of it.
        }
    }

    @Override
    public void close() throws IOException {
        channel.shutdownNow();
        door.close();
        all.forEach(Service::close);
        threads.shutdownNow();
    }
}
