package org.openhab.binding.prodisplay.tool.simulator;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;

/** Keeps protocols and makers in their packages, so that the faults work for all of them. */
@NonNullByDefault
class LayoutTest {
    private static final String ROOT = LayoutTest.class.getPackageName();
    private static final JavaClasses SIMULATOR = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/")).importPackages(ROOT);

    @Test
    void onlyMakersKnowAProtocolOrAMaker() {
        noClasses().that().resideOutsideOfPackages(ROOT + ".protocol.*", ROOT + ".maker..").should()
                .dependOnClassesThat().resideInAnyPackage(ROOT + ".protocol.*", ROOT + ".maker.*").check(SIMULATOR);
    }

    @Test
    void subPackagesFormNoCycle() {
        slices().matching(ROOT + ".(*)..").should().beFreeOfCycles().check(SIMULATOR);
    }
}
