package org.openhab.binding.prodisplay.internal;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.prodisplay.internal.discovery.ChainDiscoveryService;
import org.openhab.binding.prodisplay.internal.handler.BridgeHandler;
import org.openhab.binding.prodisplay.internal.maker.Makers;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;

/** Holds the bundle's packages to their jobs, and their dependencies to one direction. */
class ArchitectureTest {

    private static final String ROOT = ArchitectureTest.class.getPackageName();
    private static final List<String> ADAPTERS = List.of("handler", "discovery", "action", "console");

    /** A package may use those it points to, and whatever they may use. The adapters stand above all of these. */
    private static final Map<String, List<String>> ARROWS = Map.ofEntries( //
            entry("diagnostics", List.of("scan", "backup")), //
            entry("backup", List.of("display")), //
            entry("scan", List.of("chain")), //
            entry("chain", List.of("display")), //
            entry("display", List.of("line", "config")), //
            entry("config", List.of("model", "transport")), //
            entry("line", List.of("transport")), //
            entry("transport", List.of("protocol", "time")), //
            entry("maker", List.of("modelfile")), //
            entry("modelfile", List.of("config")), //
            entry("model", List.of("protocol")), //
            entry("protocol", List.of("problem")), //
            entry("problem", List.of()), //
            entry("time", List.of()));

    private static final JavaClasses BUNDLE = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/")).importPackages(ROOT);

    static Stream<String> layers() {
        return ARROWS.keySet().stream().sorted();
    }

    @ParameterizedTest
    @MethodSource("layers")
    void dependenciesFollowTheArrows(String layer) {
        check(noClasses().that().resideInAnyPackage(packages(List.of(layer))).should().dependOnClassesThat(
                resideInAPackage(ROOT + "..").and(not(resideInAnyPackage(packages(reachableFrom(layer)))))));
    }

    @Test
    void theInternalsOfADisplayArePrivate() {
        assertThat(BUNDLE.that(resideInAPackage(ROOT + ".display..")).stream()
                .filter(type -> type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC))
                .map(JavaClass::getSimpleName)).containsExactlyInAnyOrder("Chain", "ChainListener", "ChannelValue",
                        "CommandTarget", "Display", "DisplayGroup", "DisplayListener", "Member", "ScanAccess",
                        "VideoWall");
    }

    @Test
    void onlyMakersKnowAProtocolAndOnlyTheCatalogueAMaker() {
        check(noClasses().that().resideOutsideOfPackages(ROOT + ".protocol.*..", ROOT + ".maker..").should()
                .dependOnClassesThat(resideInAnyPackage(ROOT + ".protocol.*..", ROOT + ".maker.*..")
                        .and(not(resideInAPackage(ROOT + ".protocol.text")))));
    }

    /** Constants are copied by the compiler and leave no dependency, so the code itself is searched too. */
    @Test
    void noOtherCodeNamesAMakerOrAModel() throws IOException {
        Pattern names = Pattern.compile(Makers.catalogue().all().stream()
                .flatMap(model -> Stream.of(model.id(), model.vendor())).filter(name -> !name.isEmpty())
                .map(name -> "\\b" + Pattern.quote(name) + "\\b").collect(Collectors.joining("|")),
                Pattern.CASE_INSENSITIVE);
        Path root = Path.of("src/main/java", ROOT.split("\\."));
        try (Stream<Path> files = Files.walk(root)) {
            assertThat(files.filter(Files::isRegularFile)
                    .filter(file -> Stream.of("protocol", "maker").map(root::resolve).noneMatch(file::startsWith)))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(Files.readString(file).replaceAll("(?s)/\\*.*?\\*/|//[^\n]*", ""))
                            .as(file.toString()).doesNotContainPattern(names));
        }
    }

    @Test
    void everyPackageHasItsPlace() {
        check(classes().should().resideInAnyPackage(packages(ARROWS.keySet())).orShould()
                .resideInAnyPackage(packages(ADAPTERS)).orShould().resideInAPackage(ROOT));
    }

    @Test
    void packagesFormNoCycle() {
        // openHAB has a handler name the services that are then given that handler.
        check(slices().matching(ROOT + ".(*)..").should().beFreeOfCycles().ignoreDependency(BridgeHandler.class,
                ChainDiscoveryService.class));
    }

    @Test
    void onlyAdaptersKnowOpenhabAndOsgi() {
        check(noClasses().that().resideOutsideOfPackages(packages(ADAPTERS)).should().dependOnClassesThat()
                .resideInAnyPackage("org.openhab.core..", "org.osgi.."));
    }

    @Test
    void onlyTransportTouchesPortsAndSockets() {
        check(noClasses().that().resideOutsideOfPackages(packages(List.of("transport"))).should().dependOnClassesThat()
                .resideInAnyPackage("com.fazecast..", "java.nio.channels.."));
    }

    @Test
    void protocolDoesNoInputOrOutput() {
        check(noClasses().that().resideInAnyPackage(packages(List.of("protocol"))).should()
                .dependOnClassesThat(resideInAnyPackage("java.io..", "java.net..", "java.nio.file..")
                        .and(not(nameMatching("java\\.io\\.(ByteArray\\w+Stream|Serial\\w*)")))));
    }

    @Test
    void protocolHasNoClock() {
        check(noClasses().that().resideInAnyPackage(packages(List.of("protocol"))).should()
                .accessTargetWhere(target(nameMatching("now|nanoTime|currentTimeMillis"))
                        .and(target(owner(resideInAPackage("java..")))))
                .orShould().dependOnClassesThat().areAssignableTo(InstantSource.class));
    }

    @Test
    void nothingSleeps() {
        check(noClasses().should().accessTargetWhere(
                target(name("sleep")).and(target(owner(assignableTo(Thread.class).or(assignableTo(TimeUnit.class)))))));
    }

    @Test
    void theBundleDoesNotKnowTheTool() {
        check(noClasses().should().dependOnClassesThat().resideInAnyPackage("org.openhab.binding.prodisplay.tool..",
                "picocli..", "de.siegmar..", "com.sun.jna..", "org.apache.felix.."));
    }

    private static void check(ArchRule rule) {
        rule.check(BUNDLE);
    }

    private static Set<String> reachableFrom(String layer) {
        Set<String> reached = new HashSet<>(Set.of(layer));
        ARROWS.get(layer).forEach(next -> reached.addAll(reachableFrom(next)));
        return reached;
    }

    private static String[] packages(Collection<String> layers) {
        return layers.stream().map(layer -> ROOT + "." + layer + "..").toArray(String[]::new);
    }
}
