package org.cellwright.opcua.internal;

import java.util.concurrent.ThreadFactory;

/** Makes threads that say whose they are. */
public record Threads(String job) implements ThreadFactory {
    @Override
    public Thread newThread(Runnable task) {
        Thread thread = new Thread(task, "cellwright-opcua-" + job);
        thread.setDaemon(true);
        thread.setContextClassLoader(Threads.class.getClassLoader());
        return thread;
    }
}
