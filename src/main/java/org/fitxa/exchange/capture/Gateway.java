package org.fitxa.exchange.capture;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.ProtocolException;
import java.net.UnknownHostException;
import java.nio.channels.UnresolvedAddressException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.fitxa.text.Failure;
import org.fitxa.text.Message;
import org.fitxa.threads.Daemons;

/** Asks sources, each on a thread that is cut off at its time limit, so that no step of a search can hang. */
@Singleton
public class Gateway {
    static final int MOST_AT_ONCE = 40;
    static final int MOST_FOR_ONE = 12;

    private final SruClient sru = new SruClient();
    private final ExecutorService threads = Executors.newCachedThreadPool(new Daemons("source"));

    /** The user of each search that is under way. */
    private final List<Long> askers = new ArrayList<>();

    /**
     * The page of hits that starts at position {@code from}.
     *
     * @throws Failure saying why the source gave none
     */
    public Reply ask(Source source, Inquiry inquiry, int from, long user) {
        admit(user);
        Future<Reply> search = threads.submit(() -> source.protocol().isSru()
                ? sru.search(source, inquiry, from)
                : Z3950Client.search(source, inquiry, from));
        try {
            return search.get(source.seconds(), TimeUnit.SECONDS);
        } catch (TimeoutException e) {
            throw new Failure(Message.of("capture.tooSlow", source.seconds()), e);
        } catch (ExecutionException e) {
            throw explained(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Failure(Message.of("capture.hungUp"), e);
        } finally {
            search.cancel(true);
            release(user);
        }
    }

    private synchronized void admit(long user) {
        if (askers.size() >= MOST_AT_ONCE || Collections.frequency(askers, user) >= MOST_FOR_ONE) {
            throw new Failure(Message.of("capture.tooMany", MOST_FOR_ONE, MOST_AT_ONCE));
        }
        askers.add(user);
    }

    private synchronized void release(Long user) {
        askers.remove(user);
    }

    private static RuntimeException explained(ExecutionException thrown) {
        List<Throwable> causes = Stream.<Throwable>iterate(thrown, Objects::nonNull, Throwable::getCause)
                .toList();
        Predicate<Class<?>> has = type -> causes.stream().anyMatch(type::isInstance);
        if (has.test(Failure.class)) {
            return (Failure) causes.stream()
                    .filter(Failure.class::isInstance)
                    .findFirst()
                    .orElseThrow();
        }
        if (has.test(UnknownHostException.class) || has.test(UnresolvedAddressException.class)) {
            return new Failure(Message.of("capture.unknownHost"), thrown);
        }
        if (has.test(SSLException.class)) {
            return new Failure(Message.of("capture.insecure"), thrown);
        }
        if (has.test(ConnectException.class) || has.test(NoRouteToHostException.class)) {
            return new Failure(Message.of("capture.unreachable"), thrown);
        }
        // The HTTP client reports a malformed header as an illegal argument.
        if (has.test(ProtocolException.class) || has.test(IllegalArgumentException.class)) {
            return new Failure(Message.of("capture.notSru"), thrown);
        }
        return has.test(IOException.class)
                ? new Failure(Message.of("capture.hungUp"), thrown)
                : new IllegalStateException(thrown);
    }

    @PreDestroy
    void stop() {
        threads.shutdownNow();
    }
}
