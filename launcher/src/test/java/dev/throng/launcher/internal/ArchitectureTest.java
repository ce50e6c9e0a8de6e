package dev.throng.launcher.internal;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ArchitectureTest {
    /** The package of each module below {@code dev.throng}. A module may use only those before it. */
    private static final List<String> MODULES =
            List.of("store", "spatial", "kernel", "models", "io", "studies", "viewer", "launcher");

    private JavaClasses product;

    @BeforeAll
    void importProduct() {
        product = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .withImportOption(location -> !location.contains("-test-"))
                .importPackages("dev.throng");
    }

    /** The facade in {@code dev.throng} and its internals belong to the models module. */
    private static int rank(JavaClass type) {
        String[] parts = type.getPackageName().split("\\.");
        int rank = parts.length > 2 ? MODULES.indexOf(parts[2]) : -1;
        return rank >= 0 ? rank : MODULES.indexOf("models");
    }

    @Test
    void aModuleUsesOnlyThoseBeforeIt() {
        var backwards = product.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getPackageName().startsWith("dev.throng"))
                .filter(use -> rank(use.getTargetClass()) > rank(use.getOriginClass()));
        assertThat(product).isNotEmpty();
        assertThat(backwards).isEmpty();
    }

    /** Without the incubator module, loading any other class must still work. */
    @Test
    void onlyVectorClassesUseTheVectorApi() {
        noClasses()
                .that()
                .haveNameNotMatching(".*\\.Vector[^.]*")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jdk.incubator.vector..")
                .check(product);
    }

    @Test
    void simulationsShareNoMutableStaticState() {
        fields().that()
                .areStatic()
                .and()
                .doNotHaveModifier(JavaModifier.SYNTHETIC)
                .should()
                .beFinal()
                .check(product);
        noFields()
                .that()
                .areStatic()
                .should()
                .haveRawType(resideInAPackage("java.util.concurrent..")
                        .or(resideInAPackage("com.carrotsearch.hppc.."))
                        .or(resideInAPackage("org.agrona.collections.."))
                        .or(assignableTo(ThreadLocal.class))
                        .or(assignableTo(RandomGenerator.class))
                        .or(assignableTo(StringBuilder.class))
                        .or(assignableTo(ArrayList.class))
                        .or(assignableTo(HashMap.class))
                        .or(assignableTo(HashSet.class)))
                .check(product);
    }

    @Test
    void anEmbedderGetsNoParserOrCommandLine() {
        noClasses()
                .that(describe("are below scenario-io", (JavaClass type) -> rank(type) < MODULES.indexOf("io")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.snakeyaml..",
                        "com.ctc.wstx..",
                        "org.codehaus.stax2..",
                        "javax.xml..",
                        "de.siegmar..",
                        "picocli..")
                .check(product);
    }

    @Test
    void everyPackageIsCheckedForNulls() {
        var unchecked = product.stream()
                .map(JavaClass::getPackage)
                .filter(each -> !each.isAnnotatedWith(NullMarked.class))
                .map(each -> each.getName())
                .distinct();
        assertThat(unchecked).isEmpty();
    }
}
