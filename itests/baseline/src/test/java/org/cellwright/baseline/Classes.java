package org.cellwright.baseline;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_ANNOTATION;
import static org.objectweb.asm.Opcodes.ACC_ENUM;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ACC_VARARGS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.util.TraceSignatureVisitor;

/**
 * Describes compiled classes as {@link PackageApi}s. bnd's differ is not used, because it ignores type arguments and
 * takes a new abstract method for compatible in a class, or in an interface that has a default method before it.
 */
final class Classes {
    private static final String VERSIONING = "Lorg/osgi/annotation/versioning/";

    private final Map<String, ClassNode> classes = new TreeMap<>();

    void addAll(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".class")).toList()) {
                ClassNode type = new ClassNode();
                new ClassReader(Files.readAllBytes(file)).accept(type, ClassReader.SKIP_CODE);
                classes.put(type.name, type);
            }
        }
    }

    /** The package's {@code @Version}. */
    Optional<String> version(String name) {
        return Optional.ofNullable(classes.get(name.replace('.', '/') + "/package-info"))
                .flatMap(info -> annotation(info, "Version"))
                .map(version -> version.values.get(1).toString());
    }

    PackageApi describe(String name, String version) {
        SortedMap<String, SortedSet<String>> types = new TreeMap<>();
        for (ClassNode type : classes.values()) {
            if (dotted(type.name).replaceFirst("\\.[^.]*$", "").equals(name) && isVisible(type)) {
                types.put(
                        kind(type) + " " + shortened(dotted(type.name), name),
                        facts(type).map(fact -> shortened(fact, name)).collect(Collectors.toCollection(TreeSet::new)));
            }
        }
        return new PackageApi(name, version, types);
    }

    private Stream<String> facts(ClassNode type) {
        List<String> facts = new ArrayList<>();
        annotation(type, "ProviderType").ifPresent(mark -> facts.add(Compatibility.PROVIDER));
        if (has(type.access, ACC_FINAL) || has(type.access, ACC_ENUM)) {
            facts.add("final");
        } else if (type.permittedSubclasses != null) {
            facts.add("sealed");
        }
        if (kind(type).equals("class") && has(type.access, ACC_ABSTRACT)) {
            facts.add("abstract");
        }
        String parameters = supertypeList(type).get(0);
        if (!parameters.isEmpty()) {
            facts.add(Compatibility.PARAMETERS + parameters);
        }
        for (int i = 0; type.recordComponents != null && i < type.recordComponents.size(); i++) {
            facts.add("component " + (i + 1) + " " + type.recordComponents.get(i).name);
        }
        Map<String, String> members = new HashMap<>();
        collect(type, true, facts, members);
        return Stream.concat(facts.stream(), members.values().stream());
    }

    /** Adds what a type declares, and then what it inherits from our own types and does not override. */
    private void collect(ClassNode type, boolean own, List<String> facts, Map<String, String> members) {
        for (FieldNode field : type.fields) {
            if (isVisible(field.access)) {
                TraceSignatureVisitor text = new TraceSignatureVisitor(0);
                new SignatureReader(Objects.requireNonNullElse(field.signature, field.desc)).acceptType(text);
                String value = field.value == null ? "" : " = " + literal(field.value);
                members.putIfAbsent(
                        field.name, modifiers(field.access) + text.getDeclaration() + " " + field.name + value);
            }
        }
        for (MethodNode method : type.methods) {
            boolean inherited = !method.name.equals("<init>")
                    && !(has(type.access, ACC_INTERFACE) && has(method.access, ACC_STATIC));
            if (isVisible(method.access) && (own || inherited) && !isOfObject(method)) {
                members.putIfAbsent(method.name + method.desc.replaceFirst("\\).*", ""), declaration(method));
            }
        }
        supertypeList(type).stream()
                .skip(1)
                .filter(name -> !name.matches("java\\.lang\\.(Object|Record|Enum<.*)"))
                .filter(name -> {
                    ClassNode ours = classes.get(name.replaceFirst("<.*", "").replace('.', '/'));
                    return ours == null || isVisible(ours);
                })
                .forEach(name -> facts.add(Compatibility.SUPERTYPE + name));
        Stream.concat(Stream.ofNullable(type.superName), type.interfaces.stream())
                .filter(classes::containsKey)
                .forEach(name -> collect(Objects.requireNonNull(classes.get(name)), false, facts, members));
    }

    /** The type parameters, and then each direct supertype. */
    private static List<String> supertypeList(ClassNode type) {
        if (type.signature == null) {
            return Stream.concat(Stream.of("", type.superName), type.interfaces.stream())
                    .map(Classes::dotted)
                    .toList();
        }
        TraceSignatureVisitor text = new TraceSignatureVisitor(type.access);
        new SignatureReader(type.signature).accept(text);
        StringBuilder marked = new StringBuilder();
        int depth = 0;
        for (char c : text.getDeclaration().toCharArray()) {
            depth += c == '<' ? 1 : c == '>' ? -1 : 0;
            marked.append(depth == 0 && c == ' ' ? '\n' : c);
        }
        return List.of(marked.toString().split("\n(extends|implements)\n|,\n", -1));
    }

    private static String declaration(MethodNode method) {
        TraceSignatureVisitor text = new TraceSignatureVisitor(0);
        new SignatureReader(Objects.requireNonNullElse(method.signature, method.desc)).accept(text);
        String parameters = has(method.access, ACC_VARARGS)
                ? text.getDeclaration().replaceFirst("\\[]\\)$", "...)")
                : text.getDeclaration();
        String result = text.getReturnType().replaceFirst("^(?=$|\\[)", "java.lang.Object");
        String thrown = method.exceptions.stream().map(Classes::dotted).sorted().collect(Collectors.joining(", "));
        return modifiers(method.annotationDefault == null ? method.access : method.access & ~ACC_ABSTRACT)
                + (method.name.equals("<init>") ? "new" : result + " " + method.name)
                + parameters
                + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static String modifiers(int access) {
        return (has(access, ACC_ABSTRACT) ? "abstract " : "")
                + (has(access, ACC_FINAL) ? "final " : "")
                + (has(access, ACC_PROTECTED) ? "protected " : "")
                + (has(access, ACC_STATIC) ? "static " : "");
    }

    private static String kind(ClassNode type) {
        if (has(type.access, ACC_INTERFACE)) {
            return has(type.access, ACC_ANNOTATION) ? "annotation" : "interface";
        }
        if (has(type.access, ACC_ENUM)) {
            return "enum";
        }
        return "java/lang/Record".equals(type.superName) ? "record" : "class";
    }

    private boolean isVisible(ClassNode type) {
        return type.innerClasses.stream()
                .filter(inner -> inner.name.equals(type.name))
                .findAny()
                .map(inner -> isVisible(inner.access)
                        && inner.outerName != null
                        && isVisible(Objects.requireNonNull(classes.get(inner.outerName))))
                .orElse(isVisible(type.access));
    }

    private static boolean isVisible(int access) {
        return has(access, ACC_PUBLIC | ACC_PROTECTED) && !has(access, ACC_SYNTHETIC);
    }

    private static boolean isOfObject(MethodNode method) {
        return Set.of("toString()Ljava/lang/String;", "hashCode()I", "equals(Ljava/lang/Object;)Z")
                .contains(method.name + method.desc);
    }

    private static Optional<AnnotationNode> annotation(ClassNode type, String name) {
        return Stream.ofNullable(type.invisibleAnnotations)
                .flatMap(List::stream)
                .filter(annotation -> annotation.desc.equals(VERSIONING + name + ";"))
                .findAny();
    }

    private static String literal(Object value) {
        return value instanceof String text
                ? text.chars()
                        .mapToObj(c -> c < ' ' || c > '~' ? "\\u%04X".formatted(c) : Character.toString(c))
                        .collect(Collectors.joining("", "\"", "\""))
                : value.toString();
    }

    /** Leaves out the package where Java source would. */
    private static String shortened(String text, String ownPackage) {
        return text.replaceAll("(java\\.lang|" + ownPackage + ")\\.(?=[A-Z])", "");
    }

    private static String dotted(String name) {
        return name.replace('/', '.');
    }

    private static boolean has(int access, int flags) {
        return (access & flags) != 0;
    }
}
