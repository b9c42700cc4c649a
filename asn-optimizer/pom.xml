<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.asn</groupId>
    <artifactId>asn-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>asn-optimizer</artifactId>
  <description>The entry point: best plans, policies, frontiers and simulation.</description>

  <dependencies>
    <dependency>
      <groupId>org.asn</groupId>
      <artifactId>asn-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.asn</groupId>
      <artifactId>asn-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.asn</groupId>
      <artifactId>asn-eval-quadrature</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.asn</groupId>
      <artifactId>asn-eval-montecarlo</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The checking mode: each search has the evaluator score some plans that it ruled out. -->
          <systemPropertyVariables>
            <asn.checks>200</asn.checks>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Used by .ci/mutants: PIT on the code that bounds, prunes or reports an error. -->
    <profile>
      <id>mutants</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <targetTests>
                <param>*.BoundsTest</param>
                <param>*.EnvelopeTest</param>
                <param>*.ErrorBoundsTest</param>
                <param>*.EvidenceTest</param>
                <param>*.GridErrorTest</param>
                <param>*.IncumbentTest</param>
                <param>*.NearTiesTest</param>
                <param>*.SearchEffortTest</param>
                <param>*.TinyLimitsTest</param>
                <param>*.WithdrawnProofTest</param>
              </targetTests>
              <avoidCallsTo>org.asn.optimizer.internal.search.SearchLog</avoidCallsTo>
              <parseSurefireConfig>false</parseSurefireConfig>
              <mutationThreshold>85</mutationThreshold>
              <timeoutFactor>3</timeoutFactor>
              <threads>1</threads>
            </configuration>
            <executions>
              <execution>
                <phase>test-compile</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
