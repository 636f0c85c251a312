<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
	"https://checkstyle.org/dtds/configuration_1_3.dtd">
<!--
	The rules of openHAB's sat-plugin 0.17.0 (EPL-2.0), with their severities, except: the XML validation, which downloads
	its schemas; author tags and licence headers; and the rules on poms and Karaf features of the openhab-addons tree.
-->
<module name="Checker">
	<!-- Tests need no null annotations. -->
	<module name="SuppressionSingleFilter">
		<property name="files" value="[\\/]src[\\/](openhab-)?test[\\/]"/>
		<property name="checks" value="NullAnnotationsCheck"/>
	</module>
	<!-- The API test double has exactly the null annotations of the real types, and those have the Javadoc. -->
	<module name="SuppressionSingleFilter">
		<property name="files" value="[\\/]src[\\/]standin[\\/]"/>
		<property name="checks" value="NullAnnotationsCheck|MissingJavadocFilterCheck"/>
	</module>
	<!-- The pages and their images are in docs/, where openhab-addons has doc/. -->
	<module name="SuppressionSingleFilter">
		<property name="checks" value="MarkdownCheck"/>
		<property name="message" value="Images must be located"/>
	</module>
	<!-- As in openHAB, internal types need no Javadoc. -->
	<module name="SuppressionSingleFilter">
		<property name="files" value="[\\/]internal[\\/]"/>
		<property name="checks" value="MissingJavadocFilterCheck"/>
	</module>
	<module name="FileTabCharacter">
		<property name="severity" value="error"/>
		<property name="fileExtensions" value="java"/>
	</module>
	<module name="NewlineAtEndOfFile">
		<property name="severity" value="error"/>
	</module>
	<module name="org.openhab.tools.analysis.checkstyle.readme.MarkdownCheck">
		<property name="severity" value="warning"/>
	</module>
	<module name="org.openhab.tools.analysis.checkstyle.OnlyTabIndentationCheck">
		<property name="severity" value="error"/>
		<property name="onlyShowFirstWarning" value="true"/>
		<property name="fileTypes" value="xml,json"/>
	</module>
	<module name="org.openhab.tools.analysis.checkstyle.OhInfXmlLabelCheck">
		<property name="severity" value="warning"/>
		<property name="maxLabelLength" value="20"/>
		<property name="maxLabelLengthError" value="25"/>
	</module>
	<module name="org.openhab.tools.analysis.checkstyle.OhInfXmlUsageCheck">
		<property name="severity" value="warning"/>
	</module>
	<module name="TreeWalker">
		<module name="IllegalThrows">
			<property name="severity" value="warning"/>
		</module>
		<module name="OneStatementPerLine">
			<property name="severity" value="info"/>
		</module>
		<module name="NeedBraces">
			<property name="severity" value="info"/>
		</module>
		<module name="TodoComment">
			<property name="format" value="(TODO)|(FIXME)"/>
			<property name="severity" value="info"/>
		</module>
		<module name="ModifierOrder">
			<property name="severity" value="info"/>
		</module>
		<module name="org.openhab.tools.analysis.checkstyle.MissingJavadocFilterCheck">
			<property name="severity" value="warning"/>
			<property name="scope" value="public"/>
			<property name="checkInnerUnits" value="false"/>
			<property name="tokens" value="INTERFACE_DEF,CLASS_DEF,ENUM_DEF"/>
			<message key="javadoc.missing" value="Missing Javadoc comment."/>
		</module>
		<module name="org.openhab.tools.analysis.checkstyle.DeclarativeServicesDependencyInjectionCheck">
			<property name="severity" value="warning"/>
		</module>
		<module name="org.openhab.tools.analysis.checkstyle.InheritDocCheck">
			<property name="severity" value="warning"/>
		</module>
		<module name="org.openhab.tools.analysis.checkstyle.ForbiddenPackageUsageCheck">
			<property name="severity" value="warning"/>
			<property name="forbiddenPackages" value="com.google.common,org.junit.Assert,org.junit.Test"/>
			<property name="exceptions" value=""/>
		</module>
		<module name="UnusedImports">
			<property name="processJavadoc" value="true"/>
			<property name="severity" value="info"/>
		</module>
		<module name="AvoidStarImport">
			<property name="allowStaticMemberImports" value="true"/>
			<property name="severity" value="warning"/>
		</module>
		<module name="org.openhab.tools.analysis.checkstyle.NoEmptyLineSeparatorCheck">
			<property name="severity" value="info"/>
		</module>
		<module name="org.openhab.tools.analysis.checkstyle.AvoidScheduleAtFixedRateCheck">
			<property name="severity" value="warning"/>
		</module>
		<module name="org.openhab.tools.analysis.checkstyle.JavadocMethodStyleCheck">
			<property name="severity" value="info"/>
			<property name="allowMissingPropertyJavadoc" value="true"/>
		</module>
		<module name="org.openhab.tools.analysis.checkstyle.NullAnnotationsCheck">
			<property name="severity" value="warning"/>
			<property name="checkInnerUnits" value="false"/>
		</module>
		<module name="PackageName">
			<property name="format" value="^[a-z]+(\.[a-z][a-z0-9]*)*$"/>
			<property name="severity" value="info"/>
		</module>
		<module name="TypeName">
			<property name="tokens" value="INTERFACE_DEF,CLASS_DEF,ENUM_DEF"/>
			<property name="severity" value="info"/>
		</module>
		<module name="MethodName">
			<property name="severity" value="info"/>
		</module>
		<module name="ConstantName">
			<property name="severity" value="info"/>
		</module>
		<module name="LocalFinalVariableName">
			<property name="severity" value="info"/>
		</module>
		<module name="LocalVariableName">
			<property name="severity" value="info"/>
		</module>
		<module name="StaticVariableName">
			<property name="severity" value="info"/>
		</module>
		<module name="MemberName">
			<property name="severity" value="info"/>
		</module>
		<module name="EqualsAvoidNull">
			<property name="severity" value="warning"/>
		</module>
	</module>
</module>
