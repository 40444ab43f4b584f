<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.chalut</groupId>
    <artifactId>chalut</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>benchmarks</artifactId>
  <description>Speed, measured with JMH. The script run, beside this file, starts it.</description>

  <dependencies>
    <dependency><groupId>org.chalut</groupId><artifactId>org.chalut.api</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.chalut</groupId><artifactId>org.chalut.workspace</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.chalut</groupId><artifactId>org.chalut.engine</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.chalut</groupId><artifactId>org.chalut.text</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.chalut</groupId><artifactId>org.chalut.fisheries</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.chalut</groupId><artifactId>org.chalut.importer.lowestoft</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.chalut</groupId><artifactId>org.chalut.model.cohort</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.chalut</groupId><artifactId>org.chalut.testing</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.chalut</groupId><artifactId>org.chalut.numerics</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.chalut</groupId><artifactId>org.chalut.estimator.standard</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.chalut</groupId><artifactId>org.chalut.model.depletion</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.chalut</groupId><artifactId>org.chalut.model.historical</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.chalut</groupId><artifactId>org.chalut.stock.cod</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.chalut</groupId><artifactId>org.chalut.length</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.chalut</groupId><artifactId>org.chalut.strategy.standard</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.chalut</groupId><artifactId>org.chalut.study.management</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-rng-core</artifactId><version>1.6</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-rng-sampling</artifactId><version>1.6</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-math3</artifactId><version>3.6.1</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-csv</artifactId><version>1.14.1</version></dependency>
    <dependency><groupId>org.openjdk.jmh</groupId><artifactId>jmh-core</artifactId><version>1.37</version></dependency>
  </dependencies>

  <build>
    <sourceDirectory>src</sourceDirectory>
    <plugins>
      <plugin>
        <groupId>org.apache.maven.plugins</groupId>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths>
            <path><groupId>org.openjdk.jmh</groupId><artifactId>jmh-generator-annprocess</artifactId><version>1.37</version></path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.apache.maven.plugins</groupId>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/classpath</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
