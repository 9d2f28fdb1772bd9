<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.playcount</groupId>
    <artifactId>playcount</artifactId>
    <version>0.3.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.playcount.benchmarks</artifactId>
  <packaging>jar</packaging>

  <properties>
    <jmh.version>1.37</jmh.version>
    <nullaway.level>OFF</nullaway.level>
  </properties>

  <dependencies>
    <dependency><groupId>org.playcount</groupId><artifactId>org.playcount.base</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.playcount</groupId><artifactId>org.playcount.counting</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.playcount</groupId><artifactId>org.playcount.games</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.playcount</groupId><artifactId>org.playcount.analysis</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.playcount</groupId><artifactId>org.playcount.render</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.playcount</groupId><artifactId>org.playcount.ia</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.playcount</groupId><artifactId>org.playcount.tasks</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.openjdk.jmh</groupId><artifactId>jmh-core</artifactId><version>${jmh.version}</version></dependency>
  </dependencies>

  <build>
    <sourceDirectory>src</sourceDirectory>
    <resources>
      <resource><directory>programs</directory></resource>
      <resource><directory>../../bundles/org.playcount.ui/examples/models</directory></resource>
      <resource><directory>../../bundles/org.playcount.ui/examples/means</directory></resource>
      <resource><directory>../../bundles/org.playcount.ui/examples/choices</directory></resource>
      <resource><directory>../../bundles/org.playcount.ui/examples/beyond</directory></resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.13.0</version>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <release>17</release>
              <annotationProcessorPaths>
                <path><groupId>org.openjdk.jmh</groupId><artifactId>jmh-generator-annprocess</artifactId><version>${jmh.version}</version></path>
              </annotationProcessorPaths>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- releng/benchmark runs on these jars and the product's. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>copy-dependencies</goal></goals>
            <configuration><includeScope>runtime</includeScope></configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
