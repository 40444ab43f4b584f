<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns what p2 has materialised into what users get: adds the SDK, and takes out the records of this build. -->
<project default="finish" basedir="." xmlns:if="ant:if">
  <property name="bundles" location="../bundles"/>
  <property name="sdk" location="target/sdk"/>
  <property name="products" location="target/products/chalut"/>

  <!-- The jars have no version in their names, so that plug-in projects outlive an upgrade. -->
  <macrodef name="api">
    <attribute name="bundle"/>
    <sequential>
      <copy file="${bundles}/@{bundle}/target/@{bundle}-${version}.jar" tofile="${sdk}/@{bundle}.jar"/>
      <zip destfile="${sdk}/@{bundle}-sources.jar">
        <fileset dir="${bundles}/@{bundle}/src"/>
        <fileset dir="${bundles}/@{bundle}" includes="schema/*"/>
      </zip>
    </sequential>
  </macrodef>

  <!-- Users' plug-ins are kept apart from the installation, which therefore needs no p2 profile. -->
  <macrodef name="product">
    <attribute name="dir"/>
    <sequential>
      <local name="built"/>
      <available property="built" file="@{dir}/plugins"/>
      <sequential if:set="built">
        <delete dir="@{dir}/p2"/>
        <delete dir="@{dir}/configuration/org.eclipse.update"/>
        <delete file="@{dir}/artifacts.xml"/>
        <sync todir="@{dir}/sdk"><fileset dir="${sdk}"/></sync>
      </sequential>
    </sequential>
  </macrodef>

  <target name="finish">
    <delete dir="${sdk}"/>
    <api bundle="org.chalut.api"/>
    <api bundle="org.chalut.numerics"/>
    <javadoc destdir="${sdk}/javadoc" windowtitle="Chalut API" doctitle="Chalut API" encoding="UTF-8" failonerror="true">
      <packageset dir="${bundles}/org.chalut.api/src"/>
      <packageset dir="${bundles}/org.chalut.numerics/src" includes="org/chalut/numerics"/>
      <classpath><fileset dir="target/repository/plugins" includes="org.apache.commons.*.jar"/></classpath>
      <arg line="-quiet -notimestamp -Xdoclint:all,-missing -J-XX:TieredStopAtLevel=1 -J-XX:+UseSerialGC"/>
    </javadoc>
    <product dir="${products}/linux/gtk/x86_64"/>
    <product dir="${products}/win32/win32/x86_64"/>
    <product dir="${products}/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse"/>
    <product dir="${products}/macosx/cocoa/x86_64/Eclipse.app/Contents/Eclipse"/>
  </target>
</project>
