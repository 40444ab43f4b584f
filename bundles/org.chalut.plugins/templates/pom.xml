<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example.template</groupId>
  <artifactId>org.example.template</artifactId>
  <!-- Results record it. Raise it whenever the numbers may change. -->
  <version>1.0.0</version>

  <properties>
    <!-- The Chalut to build against. -Dchalut.installation=DIR names another. -->
    <chalut.installation>@CHALUT@</chalut.installation>
    <maven.compiler.release>21</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.chalut</groupId><artifactId>org.chalut.api</artifactId><version>installed</version>
      <scope>system</scope><systemPath>${chalut.installation}/sdk/org.chalut.api.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.chalut</groupId><artifactId>org.chalut.numerics</artifactId><version>installed</version>
      <scope>system</scope><systemPath>${chalut.installation}/sdk/org.chalut.numerics.jar</systemPath>
    </dependency>
    <!-- What the API itself runs on. -->
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-math3</artifactId><version>3.6.1</version><scope>provided</scope></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-rng-core</artifactId><version>1.6</version><scope>test</scope></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-rng-sampling</artifactId><version>1.6</version><scope>test</scope></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>5.14.1</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <finalName>${project.artifactId}</finalName>
    <plugins>
      <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
      <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.0</version></plugin>
      <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.5.4</version></plugin>
      <!-- Writes the manifest, with the packages and the versions of the API that the code uses. -->
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>7.1.0</version>
        <extensions>true</extensions>
        <configuration>
          <bnd>
            Bundle-SymbolicName: ${project.artifactId};singleton:=true
            # bnd does not count annotations, and settings are read from theirs.
            Import-Package: org.chalut.api.setting, *
            -noimportjava: true
          </bnd>
        </configuration>
        <executions>
          <execution><id>jar</id><goals><goal>jar</goal></goals></execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
