package taihi.stopplanner.store;

import io.quarkus.hibernate.orm.panache.Panache;
import io.quarkus.narayana.jta.QuarkusTransaction;
import java.util.concurrent.Callable;

/** The planner's transactions. */
final class Durably {
    private Durably() {}

    static <T> T read(Callable<T> work) {
        return QuarkusTransaction.requiringNew().call(work);
    }

    /** H2 commits to its file but leaves the flush to the system. The checkpoint makes it outlast a power cut. */
    static void write(Runnable work) {
        QuarkusTransaction.requiringNew().run(work);
        read(() ->
                Panache.getEntityManager().createNativeQuery("checkpoint sync").executeUpdate());
    }
}
