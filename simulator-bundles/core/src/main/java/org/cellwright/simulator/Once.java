package org.cellwright.simulator;

import org.osgi.annotation.versioning.ProviderType;

/** A fault that waits for its occasion and happens once. To be used under the clock's lock. */
@ProviderType
public final class Once<T> {
    private final T usual;
    private T next;

    /** Takes what holds while no fault waits. */
    public Once(T usual) {
        this.usual = usual;
        next = usual;
    }

    public void set(T value) {
        next = value;
    }

    /** What holds for this occasion. The next one is as usual again. */
    public T take() {
        T taken = next;
        next = usual;
        return taken;
    }
}
