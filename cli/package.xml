<?xml version="1.0" encoding="UTF-8"?>
<!-- What the package phase makes beside the program's jar. Maven runs these with its properties. -->
<project name="package">
  <property name="out" value="${project.build.directory}"/>
  <property name="root" value="${basedir}/.."/>

  <!-- What a build of another version left would be packed with this one's. -->
  <target name="other-versions">
    <delete>
      <fileset dir="${out}" includes="lib/rotable-*.jar rotable-*.tar.gz"
               excludes="lib/*-${project.version}.jar *-${project.version}.tar.gz"/>
    </delete>
  </target>

  <!-- Flink unpacks the jars in a job jar's lib folder. It brings its own core and logging. -->
  <target name="job-jar">
    <jar destfile="${out}/rotable-job.jar" compress="false">
      <fileset dir="${project.build.outputDirectory}"/>
      <zipfileset dir="${out}/lib" prefix="lib">
        <patternset includes="rotable-* kafka-clients-*"/>
        <patternset includes="avro-* parquet-* hadoop-client-api-* jts-core-* duckdb_jdbc-*"/>
        <patternset includes="asm-* aircompressor-* zstd-jni-* snappy-java-* lz4-java-*"/>
        <patternset includes="jackson-* guava-* failureaccess-* commons-* jspecify-* picocli-* snakeyaml-2*"/>
        <patternset includes="fastcsv-* fastexcel* aalto-xml-* stax2-api-* opczip-* jte-* echarts-*"/>
        <patternset includes="poi-* SparseBitSet-*"/>
      </zipfileset>
      <manifest>
        <attribute name="Main-Class" value="dev.rotable.cli.FlinkMain"/>
        <attribute name="Implementation-Version" value="${project.version}"/>
      </manifest>
    </jar>
  </target>

  <!-- DuckDB's driver unpacks its native library at every start. It finds this copy first, which needs no inflating. -->
  <target name="duckdb-library">
    <condition property="platform" value="osx_universal"><os family="mac"/></condition>
    <condition property="platform" value="windows_amd64"><os family="windows"/></condition>
    <condition property="platform" value="linux_arm64" else="linux_amd64"><os arch="aarch64"/></condition>
    <delete file="${out}/duckdb-library.jar"/>
    <zip destfile="${out}/duckdb-library.jar" compress="false">
      <zipfileset includes="libduckdb_java.so_${platform}" src="${org.duckdb:duckdb_jdbc:jar}"/>
    </zip>
  </target>

  <!-- Saves the classes that a small run loads, which takes seconds off every start. If it fails, starts are only slower. -->
  <target name="class-archive" unless="classes.skip">
    <delete dir="${out}/training"/>
    <java jar="${out}/rotable.jar" fork="true" timeout="300000" output="${out}/training.log">
      <jvmarg line="-XX:+UseParallelGC -XX:TieredStopAtLevel=1"/>
      <jvmarg value="-XX:ArchiveClassesAtExit=${out}/training/rotable.jsa"/>
      <arg value="demo"/>
      <arg value="--store=${out}/training"/>
    </java>
    <!-- Merely mapping that archive takes a fifth of a second, so a query has a small one of its own. -->
    <java jar="${out}/rotable.jar" fork="true" timeout="300000" output="${out}/training.log" append="true">
      <jvmarg line="-XX:+UseParallelGC -XX:TieredStopAtLevel=1"/>
      <jvmarg value="-XX:ArchiveClassesAtExit=${out}/training/query.jsa"/>
      <arg value="sql"/>
      <arg value="--store=${out}/training"/>
      <arg value="FROM fleet_reliability LIMIT 1"/>
    </java>
    <move todir="${out}" failonerror="false" quiet="true" force="true">
      <fileset dir="${out}/training" includes="*.jsa"/>
    </move>
    <delete dir="${out}/training"/>
  </target>

  <!--
    The archive holds the largest libraries once. Java cannot load from a jar inside a jar, so their files are merged
    into the job jar, and the program finds them there. That takes too long for every build of a checkout.
    A multi-release jar cannot be merged so.
  -->
  <target name="shared-libraries" unless="archive.skip">
    <property name="app" value="${out}/archive"/>
    <fileset id="shared" dir="${out}/lib" excludes="parquet-jackson-*">
      <patternset includes="duckdb_jdbc-* hadoop-client-api-* kafka-clients-* echarts-* parquet-*"/>
      <patternset includes="zstd-jni-* snappy-java-* guava-* commons-math3-*"/>
    </fileset>
    <pathconvert property="merged" refid="shared" pathsep=",">
      <chainedmapper><flattenmapper/><globmapper from="*" to="lib/*"/></chainedmapper>
    </pathconvert>
    <delete dir="${app}"/>
    <concat destfile="${app}/LIBRARY-LICENSES" binary="true">
      <restrict>
        <archives><zips><fileset refid="shared"/></zips></archives>
        <name regex="^(META-INF/)?(LICENSE|NOTICE)(\.txt)?$"/>
      </restrict>
    </concat>
    <!-- Of files with one name the first is kept, so the manifest is the job jar's. -->
    <zip destfile="${app}/rotable-job.jar" duplicate="preserve">
      <zipfileset src="${out}/rotable-job.jar" excludes="${merged}"/>
      <zipfileset file="${app}/LIBRARY-LICENSES" prefix="META-INF"/>
      <zipgroupfileset refid="shared"/>
    </zip>
    <!-- With this, "app/lib/*" is still a whole class path. -->
    <jar destfile="${app}/lib/shared-libraries.jar">
      <manifest><attribute name="Class-Path" value="../rotable-job.jar"/></manifest>
    </jar>
  </target>

  <target name="archive" depends="shared-libraries" unless="archive.skip">
    <property name="name" value="rotable-${project.version}"/>
    <java jar="${out}/rotable.jar" fork="true" failonerror="true" output="${out}/rotable.bash" logError="true">
      <arg value="completion"/>
    </java>
    <tar destfile="${out}/${name}.tar.gz" compression="gzip" longfile="posix">
      <tarfileset dir="${root}" includes="rotable" prefix="${name}/bin" filemode="755"/>
      <tarfileset dir="src/dist" prefix="${name}/bin"/>
      <tarfileset dir="${out}" includes="rotable.jar lib/*" excludes="${merged}" prefix="${name}/app"/>
      <tarfileset dir="${app}" includes="**/*.jar" prefix="${name}/app"/>
      <tarfileset dir="${out}" includes="rotable.bash" prefix="${name}/completion"/>
      <tarfileset dir="${root}" prefix="${name}" excludes="examples/target/** examples/pom.xml"
                  includes="README.md LICENSE docs/** examples/** sql/examples/** schemas/src/main/avro/*"/>
    </tar>
    <delete dir="${app}"/>
  </target>

  <!-- The launcher builds again when a source is newer than the stamp. -->
  <target name="all" depends="other-versions, job-jar, duckdb-library, class-archive, archive">
    <touch file="${out}/built"/>
  </target>
</project>
