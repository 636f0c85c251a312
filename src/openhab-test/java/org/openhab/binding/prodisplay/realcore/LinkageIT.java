package org.openhab.binding.prodisplay.realcore;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.openhab.binding.prodisplay.tool.demo.Artifacts;

/** The default build's jar was compiled against a test double; all that it uses must be the same in real core. */
class LinkageIT {
    private static final String THING = "org/openhab/core/thing/Thing";
    private static final String HANDLER = "org/openhab/core/thing/binding/BaseThingHandler";

    @Test
    void theClassPathHoldsRealCore() throws IOException {
        assertThat(Collections.list(getClass().getClassLoader().getResources(THING + ".class"))).singleElement()
                .asString()
                .contains("org.openhab.core.thing-" + System.getProperty("openhab.expectedVersion") + ".jar");
    }

    @Test
    void everyClassAndMemberExistsWithTheSameDescriptorAndKind() throws IOException {
        Linkage linkage = new Linkage(Artifacts.named("prodisplay.defaultBundle"));

        assertThat(linkage.checked()).contains(THING)
                .anyMatch(subject -> subject.startsWith(HANDLER + ".updateState("));
        assertThat(linkage.faults()).isEmpty();
    }

    @Test
    void theCheckFindsWhatAWrongTestDoubleWouldCause(@TempDir Path directory) throws IOException {
        ClassWriter writer = new ClassWriter(0);
        writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, "Wrong", null, HANDLER, null);
        MethodVisitor code = writer.visitMethod(0, "run", "(Lorg/openhab/core/Absent;)V", null, null);
        code.visitAnnotation("Lorg/openhab/core/automation/annotation/RuleAction;", true).visit("title", "");
        code.visitMethodInsn(Opcodes.INVOKEINTERFACE, THING, "getLabel", "()I", true);
        code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, THING, "getLabel", "()Ljava/lang/String;", false);
        code.visitMethodInsn(Opcodes.INVOKESTATIC, "Wrong", "dispose", "()V", false);
        code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, "Wrong", "inherited", "()V", false);
        Path jar = directory.resolve("wrong.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new JarEntry("Wrong.class"));
            out.write(writer.toByteArray());
        }

        assertThat(new Linkage(jar).faults()).contains("org/openhab/core/Absent is no public class",
                "org/openhab/core/automation/annotation/RuleAction.title does not exist",
                "org/openhab/core/automation/annotation/RuleAction.label is not given",
                THING + ".getLabel()I does not exist", THING + " is an interface",
                HANDLER + ".dispose()V is not static", "Wrong.inherited()V does not exist",
                "org/openhab/core/thing/binding/ThingHandler.initialize()V is not implemented by Wrong");
    }
}
