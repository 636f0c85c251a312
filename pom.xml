<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">

  <modelVersion>4.0.0</modelVersion>

  <groupId>org.openhab.addons.bundles</groupId>
  <artifactId>org.openhab.binding.prodisplay</artifactId>
  <version>1.2.0</version>

  <name>openHAB Add-ons :: Bundles :: Professional Display Binding</name>
  <description>Controls professional displays over RS232 and LAN.</description>

  <licenses>
    <license>
      <name>EPL-2.0</name>
      <url>https://www.eclipse.org/legal/epl-2.0/</url>
    </license>
  </licenses>

  <!--
    Source roots. The first three compile into one directory; bnd.bnd and src/build/cli.xml say what each jar takes.

      src/main/java          the bundle
      src/tool/java          simulator, command line, generator, demo, benchmark
      src/standin/java       a test double of the openHAB API, left out by -Popenhab
      src/test/java          *Test runs before packaging, *IT after it
      src/openhab-test/java  tests that need real openHAB core, only with -Popenhab

    -Dquick skips every check but the tests.
  -->

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.reporting.outputEncoding>UTF-8</project.reporting.outputEncoding>
    <project.build.outputTimestamp>2026-01-01T00:00:00Z</project.build.outputTimestamp>
    <maven.compiler.release>17</maven.compiler.release>
    <maven.compiler.parameters>true</maven.compiler.parameters>
    <maven.compiler.proc>none</maven.compiler.proc>

    <extra.sources>src/tool/java,src/standin/java</extra.sources>
    <!-- As in .mvn/jvm.config: these JVMs end before the optimizing compiler has paid for itself. -->
    <forked.jvm>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</forked.jvm>
    <!-- JaCoCo adds its agent here. -->
    <argLine>${forked.jvm}</argLine>
    <surefire.timeout>900</surefire.timeout>
    <failsafe.timeout>900</failsafe.timeout>

    <sat.version>0.17.0</sat.version>
    <slf4j.version>2.0.17</slf4j.version>
    <surefire.version>3.5.6</surefire.version>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.14.5</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <!-- Embedded in the bundle -->
    <dependency>
      <groupId>com.fazecast</groupId>
      <artifactId>jSerialComm</artifactId>
      <version>2.11.4</version>
    </dependency>
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
      <version>2.10</version>
    </dependency>

    <!-- The command line -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
      <version>${slf4j.version}</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
      <version>${slf4j.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
      <version>4.1.0</version>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
      <version>5.19.1</version>
    </dependency>

    <!-- Annotations, needed only to compile -->
    <dependency>
      <groupId>org.eclipse.jdt</groupId>
      <artifactId>org.eclipse.jdt.annotation</artifactId>
      <version>2.3.100</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <version>1.5.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.annotation</artifactId>
      <version>8.1.0</version>
      <scope>provided</scope>
    </dependency>

    <!-- What openHAB provides; the demo and the integration tests bring their own -->
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.framework</artifactId>
      <version>7.0.5</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component</artifactId>
      <version>1.5.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.util.promise</artifactId>
      <version>1.3.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.util.function</artifactId>
      <version>1.2.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>javax.measure</groupId>
      <artifactId>unit-api</artifactId>
      <version>2.2</version>
      <scope>provided</scope>
    </dependency>

    <!-- Tests -->
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.mockito</groupId>
      <artifactId>mockito-junit-jupiter</artifactId>
      <version>5.24.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>ESH-INF</directory>
        <targetPath>OH-INF</targetPath>
      </resource>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>src/tool/resources</directory>
      </resource>
    </resources>

    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.3.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.14.1</version>
        </plugin>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
          <configuration>
            <java>
              <includes>
                <include>src/*/java/**/*.java</include>
              </includes>
              <eclipse>
                <!-- Spotless knows this version's Maven coordinates, so it needs no Eclipse update site. -->
                <version>4.36</version>
                <file>openhab_codestyle.xml</file>
              </eclipse>
              <removeUnusedImports>
                <engine>cleanthat-javaparser-unnecessaryimport</engine>
              </removeUnusedImports>
              <importOrder>
                <file>openhab.importorder</file>
              </importOrder>
              <endWithNewline/>
            </java>
          </configuration>
          <dependencies>
            <dependency>
              <groupId>org.openhab.tools</groupId>
              <artifactId>openhab-codestyle</artifactId>
              <version>${sat.version}</version>
            </dependency>
          </dependencies>
        </plugin>
      </plugins>
    </pluginManagement>

    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <version>3.6.1</version>
        <executions>
          <execution>
            <goals><goal>add-source</goal></goals>
            <configuration>
              <sources>${extra.sources}</sources>
            </configuration>
          </execution>
        </executions>
      </plugin>

      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>${surefire.version}</version>
        <configuration>
          <forkCount>2</forkCount>
          <systemPropertyVariables>
            <jqwik.database>${project.build.directory}/jqwik-database-${surefire.forkNumber}</jqwik.database>
            <jqwik.reporting.onlyFailures>true</jqwik.reporting.onlyFailures>
            <prodisplay.lockFolder>${project.build.directory}</prodisplay.lockFolder>
          </systemPropertyVariables>
        </configuration>
      </plugin>

      <!-- The bundle. As an extension, bnd takes the place of the jar plugin's default execution. -->
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>7.1.0</version>
        <extensions>true</extensions>
        <executions>
          <execution>
            <id>bundle</id>
            <goals><goal>jar</goal></goals>
            <configuration>
              <includeClassesDir>false</includeClassesDir>
            </configuration>
          </execution>
        </executions>
      </plugin>

      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <id>felix</id>
            <phase>package</phase>
            <goals><goal>copy</goal></goals>
            <configuration>
              <artifact>org.apache.felix:org.apache.felix.scr:2.2.12</artifact>
              <outputDirectory>${project.build.directory}/felix</outputDirectory>
              <stripVersion>true</stripVersion>
            </configuration>
          </execution>
        </executions>
      </plugin>

      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.7.1</version>
        <configuration>
          <attach>false</attach>
          <appendAssemblyId>false</appendAssemblyId>
        </configuration>
        <executions>
          <execution>
            <id>demo</id>
            <phase>package</phase>
            <goals><goal>single</goal></goals>
            <configuration>
              <finalName>prodisplay-demo</finalName>
              <descriptors>src/build/demo.xml</descriptors>
            </configuration>
          </execution>
          <!-- Last of the package phase: the launcher takes this jar as the sign of a finished build. -->
          <execution>
            <id>cli</id>
            <phase>package</phase>
            <goals><goal>single</goal></goals>
            <configuration>
              <finalName>prodisplay-cli</finalName>
              <descriptors>src/build/cli.xml</descriptors>
              <archive>
                <manifest>
                  <mainClass>org.openhab.binding.prodisplay.tool.cli.Main</mainClass>
                  <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
                </manifest>
                <manifestEntries>
                  <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
                </manifestEntries>
              </archive>
            </configuration>
          </execution>
        </executions>
      </plugin>

      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>${surefire.version}</version>
        <configuration>
          <!-- By default the class path would hold the bundle, which has neither the tool nor the test double. -->
          <classesDirectory>${project.build.outputDirectory}</classesDirectory>
          <!-- Native libraries, threads and system properties belong to the whole JVM. -->
          <reuseForks>false</reuseForks>
          <forkCount>2</forkCount>
          <systemPropertyVariables>
            <prodisplay.bundle>${project.build.directory}/${project.build.finalName}.jar</prodisplay.bundle>
            <prodisplay.cli>${project.build.directory}/prodisplay-cli.jar</prodisplay.cli>
            <prodisplay.felix>${project.build.directory}/felix</prodisplay.felix>
            <prodisplay.lockFolder>${project.build.directory}</prodisplay.lockFolder>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>checks</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <executions>
              <execution>
                <goals><goal>check</goal></goals>
              </execution>
            </executions>
          </plugin>

          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <version>3.1.0</version>
            <executions>
              <!-- Both test runs add to one coverage file, which must not outlive the build that wrote it. -->
              <execution>
                <id>earlier-coverage</id>
                <phase>initialize</phase>
                <goals><goal>run</goal></goals>
                <configuration>
                  <target><delete file="${project.build.directory}/jacoco.exec"/></target>
                </configuration>
              </execution>
              <!-- Eclipse's null analysis, with the external annotations for the JDK that openHAB uses. -->
              <execution>
                <id>null-analysis</id>
                <phase>verify</phase>
                <goals><goal>run</goal></goals>
                <configuration>
                  <target>
                    <property name="eea" location="${project.build.directory}/eea"/>
                    <unzip dest="${eea}">
                      <restrict>
                        <path refid="maven.plugin.classpath"/>
                        <name name="*jdk-eea*.jar"/>
                      </restrict>
                      <patternset includes="java/**"/>
                    </unzip>
                    <!-- They have it that System.in, out and err may be null. -->
                    <replaceregexp file="${eea}/java/lang/System.eea" match="^ L0(java/io/\w+Stream;)" replace=" L1\1"
                      flags="gm"/>
                    <java taskname="ecj" classname="org.eclipse.jdt.internal.compiler.batch.Main"
                      classpathref="maven.plugin.classpath" fork="true" failonerror="true" dir="${project.basedir}">
                      <jvmarg line="${forked.jvm}"/>
                      <arg line="--release ${maven.compiler.release} -encoding UTF-8 -proc:none -d none -nowarn"/>
                      <arg line="-properties src/build/null-analysis.prefs"/>
                      <arg value="-annotationpath"/>
                      <arg value="${eea}"/>
                      <arg value="-classpath"/>
                      <arg pathref="maven.compile.classpath"/>
                      <arg value="src/main/java"/>
                      <arg value="src/tool/java"/>
                    </java>
                  </target>
                </configuration>
              </execution>
            </executions>
            <dependencies>
              <dependency>
                <groupId>org.eclipse.jdt</groupId>
                <artifactId>ecj</artifactId>
                <version>3.42.0</version>
              </dependency>
              <dependency>
                <groupId>org.lastnpe.eea</groupId>
                <artifactId>jdk-eea</artifactId>
                <version>2.4.0</version>
              </dependency>
            </dependencies>
          </plugin>

          <!--
            openHAB's static analysis. Its own checkstyle and pmd goals see only src/main and src/test, so those two
            tools are run directly, with its rules, and write where its report goal reads.
          -->
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <version>3.6.0</version>
            <executions>
              <execution>
                <phase>verify</phase>
                <goals><goal>check</goal></goals>
                <configuration>
                  <configLocation>src/build/checkstyle.xml</configLocation>
                  <sourceDirectories>${project.basedir}</sourceDirectories>
                  <includes>src/*/java/**/*.java,ESH-INF/**/*.xml,README.md</includes>
                  <includeResources>false</includeResources>
                  <includeTestResources>false</includeTestResources>
                  <outputFile>${project.build.directory}/code-analysis/checkstyle-result.xml</outputFile>
                  <failOnViolation>false</failOnViolation>
                  <logViolationsToConsole>false</logViolationsToConsole>
                </configuration>
              </execution>
            </executions>
            <dependencies>
              <dependency>
                <groupId>org.openhab.tools.sat.custom-checks</groupId>
                <artifactId>checkstyle</artifactId>
                <version>${sat.version}</version>
              </dependency>
              <dependency>
                <groupId>com.puppycrawl.tools</groupId>
                <artifactId>checkstyle</artifactId>
                <version>10.17.0</version>
              </dependency>
            </dependencies>
          </plugin>
          <plugin>
            <artifactId>maven-pmd-plugin</artifactId>
            <version>3.26.0</version>
            <executions>
              <execution>
                <phase>verify</phase>
                <goals><goal>pmd</goal></goals>
                <configuration>
                  <rulesets>
                    <ruleset>rulesets/pmd/rules.xml</ruleset>
                    <ruleset>rulesets/pmd/customrules.xml</ruleset>
                  </rulesets>
                  <includeTests>true</includeTests>
                  <targetDirectory>${project.build.directory}/code-analysis</targetDirectory>
                  <linkXRef>false</linkXRef>
                </configuration>
              </execution>
            </executions>
            <dependencies>
              <dependency>
                <groupId>org.openhab.tools.sat</groupId>
                <artifactId>sat-plugin</artifactId>
                <version>${sat.version}</version>
                <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
              </dependency>
              <dependency>
                <groupId>org.openhab.tools.sat.custom-checks</groupId>
                <artifactId>pmd</artifactId>
                <version>${sat.version}</version>
                <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
              </dependency>
            </dependencies>
          </plugin>
          <plugin>
            <groupId>org.openhab.tools.sat</groupId>
            <artifactId>sat-plugin</artifactId>
            <version>${sat.version}</version>
            <executions>
              <execution>
                <phase>verify</phase>
                <goals>
                  <goal>spotbugs</goal>
                  <goal>report</goal>
                </goals>
              </execution>
            </executions>
          </plugin>

          <plugin>
            <groupId>org.jacoco</groupId>
            <artifactId>jacoco-maven-plugin</artifactId>
            <version>0.8.16</version>
            <executions>
              <execution>
                <id>agent</id>
                <goals><goal>prepare-agent</goal></goals>
                <configuration>
                  <includes>org.openhab.binding.prodisplay.internal.*</includes>
                </configuration>
              </execution>
              <execution>
                <id>coverage</id>
                <goals>
                  <goal>report</goal>
                  <goal>check</goal>
                </goals>
                <configuration>
                  <includes>org/openhab/binding/prodisplay/internal/**</includes>
                  <rules>
                    <rule>
                      <limits>
                        <limit>
                          <counter>LINE</counter>
                          <minimum>0.90</minimum>
                        </limit>
                      </limits>
                    </rule>
                  </rules>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
      <properties>
        <spotbugs.includeTests>true</spotbugs.includeTests>
        <spotbugs.jvmArgs>${forked.jvm}</spotbugs.jvmArgs>
      </properties>
    </profile>

    <!-- The PMD and SpotBugs that openHAB's analysis is built on cannot read the classes of these JDKs. -->
    <profile>
      <id>recent-jdk</id>
      <activation>
        <jdk>[24,)</jdk>
      </activation>
      <properties>
        <pmd.skip>true</pmd.skip>
        <spotbugs.skip>true</spotbugs.skip>
      </properties>
    </profile>

    <!--
      The same sources and tests against real openHAB core. It builds in a directory of its own, because its tests
      also install the default build's jar: run "mvn package" first.
    -->
    <profile>
      <id>openhab</id>
      <properties>
        <openhab.version>4.3.11</openhab.version>
        <extra.sources>src/tool/java</extra.sources>
      </properties>
      <!-- Central is named so that it is asked first. -->
      <repositories>
        <repository>
          <id>central</id>
          <url>https://repo.maven.apache.org/maven2</url>
        </repository>
        <repository>
          <id>openhab-release</id>
          <url>https://openhab.jfrog.io/openhab/libs-release</url>
        </repository>
      </repositories>
      <dependencies>
        <!-- These bring the other bundles of core, but not its BOM, which holds the libraries of all of openHAB. -->
        <dependency>
          <groupId>org.openhab.core.bundles</groupId>
          <artifactId>org.openhab.core.automation</artifactId>
          <version>${openhab.version}</version>
          <scope>provided</scope>
          <exclusions><exclusion><groupId>org.openhab.core.bom</groupId><artifactId>*</artifactId></exclusion></exclusions>
        </dependency>
        <dependency>
          <groupId>org.openhab.core.bundles</groupId>
          <artifactId>org.openhab.core.config.discovery</artifactId>
          <version>${openhab.version}</version>
          <scope>provided</scope>
          <exclusions><exclusion><groupId>org.openhab.core.bom</groupId><artifactId>*</artifactId></exclusion></exclusions>
        </dependency>
        <dependency>
          <groupId>org.openhab.core.bundles</groupId>
          <artifactId>org.openhab.core.storage.json</artifactId>
          <version>${openhab.version}</version>
          <scope>test</scope>
          <exclusions><exclusion><groupId>org.openhab.core.bom</groupId><artifactId>*</artifactId></exclusion></exclusions>
        </dependency>
        <dependency>
          <groupId>org.openhab.core.bundles</groupId>
          <artifactId>org.openhab.core.semantics</artifactId>
          <version>${openhab.version}</version>
          <scope>test</scope>
          <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
        </dependency>

        <!-- Bundles that core needs beside it in Felix -->
        <dependency>
          <groupId>org.apache.felix</groupId>
          <artifactId>org.apache.felix.configadmin</artifactId>
          <version>1.9.26</version>
          <scope>test</scope>
          <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
        </dependency>
        <dependency>
          <groupId>org.apache.felix</groupId>
          <artifactId>org.apache.felix.eventadmin</artifactId>
          <version>1.6.4</version>
          <scope>test</scope>
          <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
        </dependency>

        <!-- Core's libraries, in versions that suit 4.3 and 5.x. Felix lends them from the class path. -->
        <dependency>
          <groupId>tech.units</groupId>
          <artifactId>indriya</artifactId>
          <version>2.2.3</version>
          <scope>provided</scope>
        </dependency>
        <dependency>
          <groupId>si.uom</groupId>
          <artifactId>si-units</artifactId>
          <version>2.2.3</version>
          <scope>provided</scope>
        </dependency>
        <dependency>
          <groupId>si.uom</groupId>
          <artifactId>si-quantity</artifactId>
          <version>2.2.3</version>
          <scope>provided</scope>
        </dependency>
        <dependency>
          <groupId>com.google.code.gson</groupId>
          <artifactId>gson</artifactId>
          <version>2.13.2</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>com.thoughtworks.xstream</groupId>
          <artifactId>xstream</artifactId>
          <version>1.4.21</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>com.fasterxml.jackson.dataformat</groupId>
          <artifactId>jackson-dataformat-yaml</artifactId>
          <version>2.21.4</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>io.methvin</groupId>
          <artifactId>directory-watcher</artifactId>
          <version>0.19.1</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.glassfish.jaxb</groupId>
          <artifactId>jaxb-runtime</artifactId>
          <version>2.3.9</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.ow2.asm</groupId>
          <artifactId>asm-commons</artifactId>
          <version>9.9.1</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <directory>${project.basedir}/target/openhab-${openhab.version}</directory>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>build-helper-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>openhab-test</id>
                <goals><goal>add-test-source</goal></goals>
                <configuration>
                  <sources>src/openhab-test/java</sources>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <id>core</id>
                <phase>pre-integration-test</phase>
                <goals><goal>copy-dependencies</goal></goals>
                <configuration>
                  <includeGroupIds>org.openhab.core.bundles,org.apache.felix</includeGroupIds>
                  <excludeArtifactIds>org.apache.felix.framework</excludeArtifactIds>
                  <outputDirectory>${project.build.directory}/core</outputDirectory>
                  <stripVersion>true</stripVersion>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <configuration>
              <systemPropertyVariables>
                <openhab.bundles>${project.build.directory}/core</openhab.bundles>
                <prodisplay.defaultBundle>${project.basedir}/target/${project.build.finalName}.jar</prodisplay.defaultBundle>
                <openhab.expectedVersion>${openhab.version}</openhab.expectedVersion>
              </systemPropertyVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>

</project>
