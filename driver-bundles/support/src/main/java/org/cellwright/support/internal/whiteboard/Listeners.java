package org.cellwright.support.internal.whiteboard;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Listeners of one kind. Each has its own queue, so a slow one delays neither a device nor another listener. */
public final class Listeners<L> {
    private static final Logger LOG = LoggerFactory.getLogger(Listeners.class);
    private static final int BACKLOG = 10_000;

    private final Executor executor;
    private final List<Mailbox> mailboxes = new CopyOnWriteArrayList<>();

    public Listeners(Executor executor) {
        this.executor = executor;
    }

    public void add(L listener) {
        mailboxes.add(new Mailbox(listener));
    }

    public void remove(L listener) {
        List<Mailbox> its = mailboxes.stream()
                .filter(mailbox -> mailbox.listener.equals(listener))
                .toList();
        mailboxes.removeAll(its);
        its.forEach(Mailbox::discard);
    }

    public void tell(Consumer<L> event) {
        mailboxes.forEach(mailbox -> mailbox.post(event));
    }

    private final class Mailbox {
        private final L listener;
        private final Deque<Consumer<L>> events = new ArrayDeque<>();
        private boolean delivering;
        private boolean complained;

        Mailbox(L listener) {
            this.listener = listener;
        }

        void post(Consumer<L> event) {
            synchronized (this) {
                if (events.size() == BACKLOG) {
                    events.removeFirst();
                }
                events.addLast(event);
                if (delivering) {
                    return;
                }
                delivering = true;
            }
            executor.execute(this::deliver);
        }

        synchronized void discard() {
            events.clear();
        }

        private synchronized @Nullable Consumer<L> take() {
            delivering = !events.isEmpty();
            return events.pollFirst();
        }

        private void deliver() {
            for (Consumer<L> event = take(); event != null; event = take()) {
                try {
                    event.accept(listener);
                } catch (RuntimeException | Error e) {
                    if (!complained) {
                        complained = true;
                        LOG.warn(
                                "Listener {} threw; its later faults are not logged",
                                listener.getClass().getName(),
                                Defect.of(e));
                    }
                }
            }
        }
    }
}
