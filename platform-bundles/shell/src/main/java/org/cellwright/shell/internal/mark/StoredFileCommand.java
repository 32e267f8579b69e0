package org.cellwright.shell.internal.mark;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.support.completers.StringsCompleter;
import org.cellwright.api.marking.MarkingHead;
import org.cellwright.api.marking.StoredFile;
import org.cellwright.shell.internal.ActingCommand;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.Work;
import org.jspecify.annotations.Nullable;

/** A command on one file in a head's controller. */
public abstract class StoredFileCommand extends ActingCommand {
    @Option(name = "--kind", description = "marking, dot-logo or vector-logo.", valueToShowInHelp = "marking")
    @Completion(
            value = StringsCompleter.class,
            values = {"marking", "dot-logo", "vector-logo"})
    @Nullable
    String kind;

    /** Goes on with the arguments after the stored file's name. */
    protected abstract void act(Call call, MarkingHead head, String name, StoredFile.Kind chosen);

    @Override
    protected final void run(Call call) {
        MarkingHead head = call.equipment().head(call.args().next("head")).as(call.caller());
        act(
                call,
                head,
                call.args().next("stored file's name"),
                FileKinds.option(kind).orElse(StoredFile.Kind.MARKING));
    }

    /** Ctrl-C lets a transfer end, since half of one would leave the controller waiting for the rest. */
    static <T> Work<T> transfer(Call call, String name, Function<DoubleConsumer, CompletableFuture<T>> start) {
        AtomicLong percent = new AtomicLong();
        call.checkGoingOn();
        return new Work<>(
                start.apply(fraction -> percent.set(Math.round(fraction * 100))),
                () -> call.progress(name + ": " + percent.get() + " %"),
                () -> CompletableFuture.completedFuture(null));
    }
}
