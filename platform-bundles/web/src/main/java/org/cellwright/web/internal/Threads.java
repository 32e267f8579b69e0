package org.cellwright.web.internal;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.cellwright.web.internal.http.Problem;

/** Threads that are named after their job, and keep no JVM alive. */
public final class Threads {
    private Threads() {}

    public static ScheduledExecutorService timer(String job) {
        return Executors.newSingleThreadScheduledExecutor(named(job));
    }

    /** Its threads end when idle, and what is beyond its queue is refused with a 503. */
    public static ExecutorService pool(String job, int threads, int queue) {
        ThreadPoolExecutor pool = new ThreadPoolExecutor(
                threads, threads, 1, TimeUnit.MINUTES, new ArrayBlockingQueue<>(queue), named(job), (work, full) -> {
                    throw Problem.overloaded("Too many requests of this kind are waiting; try again");
                });
        pool.allowCoreThreadTimeOut(true);
        return pool;
    }

    private static ThreadFactory named(String job) {
        return work -> {
            Thread thread = new Thread(work, "cellwright-web-" + job);
            thread.setDaemon(true);
            thread.setContextClassLoader(Threads.class.getClassLoader());
            return thread;
        };
    }
}
