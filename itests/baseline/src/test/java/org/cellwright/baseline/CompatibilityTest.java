package org.cellwright.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles a type before and after a change. P and C stand for the marks of provider and consumer types. */
class CompatibilityTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C interface A { }                        | C interface A { void b(); }                       | who lack: abstract void b()
            C interface A { default void a() {} }    | C interface A { default void a() {} void b(); }   | who lack: abstract void b()
            C interface A { default void a() {} }    | C interface A { void a(); }                       | who lack: abstract void a()
            C interface A { }                        | C interface A extends Runnable { }                | who lack: is a Runnable
            C interface A { }                        | P interface A { }                                 | has become: @ProviderType
            abstract class A { }                     | abstract class A { protected abstract void b(); } | who lack: abstract protected void b()
            P interface B { } C interface A extends B { } | P interface B { void b(); } C interface A extends B { } | A is implemented by others
            P interface A { void a(); }              | P interface A { }                                 | lost or changed: abstract void a()
            P interface A { List<String> a(); }      | P interface A { List<Integer> a(); }              | java.util.List<String> a()
            P interface A { void a(); }              | P interface A { void a() throws Exception; }      | lost or changed: abstract void a()
            P interface A extends Supplier<String> {} | P interface A extends Supplier<Long> {}          | is a java.util.function.Supplier<String>
            P interface A { int MAX = 1; }           | P interface A { int MAX = 2; }                    | MAX = 1
            record A(int x) { }                      | record A(int x, int y) { }                        | new(int)
            record A(int x, int y) { }               | record A(int y, int x) { }                        | component 1 x
            enum A { ON, OFF }                       | enum A { ON }                                     | A OFF
            class A { }                              | final class A { }                                 | has become: final
            class A { public void a() {} }           | class A { public static void a() {} }             | lost or changed: void a()
            class A { public void a() {} }           | class A { void a() {} }                           | lost or changed: void a()
            class A { }                              | interface A { }                                   | class Api$A is gone
            """)
    void anIncompatibleChangeFailsWhateverTheVersion(String before, String after, String problem) throws IOException {
        assertThat(problems(compile(before), compile(after), "1.1.0")).anyMatch(text -> text.contains(problem));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            P interface A { }             | P interface A { void b(); }
            C interface A { }             | C interface A { default void b() {} }
            C interface A { void a(); }   | C interface A { default void a() {} }
            P interface A { void a(); }   | P interface B { void a(); } P interface A extends B { }
            enum A { ON }                 | enum A { ON, OFF }
            record A(int x) { }           | record A(int x, int y) { public A(int x) { this(x, 0); } }
            """)
    void anAdditionNeedsANewMinorVersion(String before, String after) throws IOException {
        Classes old = compile(before);
        Classes now = compile(after);
        assertThat(problems(old, now, "1.0.1")).singleElement().asString().contains("@Version(\"1.1.0\")");
        assertThat(problems(old, now, "1.1.0")).isEmpty();
    }

    @Test
    void whatIsNotPublicMayChangeFreely() throws IOException {
        Classes now = compile("class A { private int x; static class B { public int y; } Runnable r = () -> {}; }");
        assertThat(problems(compile("class A { void a() {} }"), now, "1.0.0")).isEmpty();
    }

    @Test
    void aPackageMayNeitherGoNorLeaveTheRangeThatBundlesImport() throws IOException {
        Classes same = compile("class A { }");
        assertThat(problems(same, same, "2.0.0")).singleElement().asString().contains("do not resolve");
        assertThat(problems(same, same, "0.9.0")).singleElement().asString().contains("do not resolve");
        assertThat(Compatibility.problems(List.of(same.describe("p", "1.0.0")), List.of()))
                .containsExactly("p: the package is no longer exported");
    }

    private static List<String> problems(Classes old, Classes now, String version) {
        return Compatibility.problems(
                List.of(PackageApi.parse(old.describe("p", "1.0.0").text())), List.of(now.describe("p", version)));
    }

    private Classes compile(String types) throws IOException {
        Path output = Files.createTempDirectory(folder, "classes");
        String marked = types.replace("P interface", "@ProviderType interface")
                .replace("C interface", "@ConsumerType interface");
        Path source = Files.writeString(output.resolve("Api.java"), """
                package p;
                import java.util.List;
                import java.util.function.Supplier;
                import org.osgi.annotation.versioning.*;
                public interface Api { %s }
                """.formatted(marked));
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                .isZero();
        Classes classes = new Classes();
        classes.addAll(output);
        return classes;
    }
}
