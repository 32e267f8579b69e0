package org.cellwright.laserbridge.internal;

import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs tasks in order on a thread that exists only while there are some. Once closed, it drops them. */
final class Lane implements Executor, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Lane.class);
    private static final int BACKLOG = 10_000;

    private final ThreadPoolExecutor executor;

    /** When it is far behind, it loses the oldest task. */
    Lane(String name) {
        executor = new ThreadPoolExecutor(
                1,
                1,
                5,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(BACKLOG),
                threads(name),
                new ThreadPoolExecutor.DiscardOldestPolicy());
        executor.allowCoreThreadTimeOut(true);
    }

    static ThreadFactory threads(String name) {
        return work -> {
            Thread thread = new Thread(work, "cellwright-bridge-" + name);
            thread.setDaemon(true);
            return thread;
        };
    }

    @Override
    public void execute(Runnable task) {
        executor.execute(() -> {
            try {
                task.run();
            } catch (RuntimeException e) {
                LOG.error("A task of {} has failed", Thread.currentThread().getName(), e);
            }
        });
    }

    @Override
    public void close() {
        executor.shutdown();
    }
}
