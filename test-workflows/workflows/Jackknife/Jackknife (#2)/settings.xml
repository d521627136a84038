<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="level" type="xdouble" value="0.95"/>
        <entry key="summary" type="xstring" value="full"/>
        <entry key="replicates-table" type="xboolean" value="true"/>
        <entry key="replicates-table-limit" type="xint" value="1000000"/>
        <entry key="guess-columns" type="xboolean" value="false"/>
        <config key="group">
            <entry key="array-size" type="xint" value="0"/>
        </config>
        <entry key="missing" type="xstring" value="omit"/>
        <entry key="replicates" type="xint" value="9999"/>
        <entry key="seed" type="xstring" value=""/>
        <entry key="first-replicate" type="xstring" value=""/>
        <entry key="quantile" type="xdouble" value="0.5"/>
        <entry key="trim" type="xdouble" value="0.1"/>
        <entry key="expression" type="xstring" value=""/>
        <entry key="samples" type="xstring" value="&lt;none&gt;"/>
        <entry key="with" type="xstring" value="u"/>
        <entry key="pairs" type="xstring" value="&lt;none&gt;"/>
        <entry key="labels" type="xstring" value=""/>
        <entry key="reference" type="xstring" value=""/>
        <entry key="value" type="xstring" value=""/>
        <entry key="comparisons" type="xstring" value="plain"/>
        <entry key="contrast" type="xstring" value="difference"/>
        <entry key="alternative" type="xstring" value="two-sided"/>
        <entry key="counts" type="xstring" value="&lt;none&gt;"/>
        <entry key="order-by" type="xstring" value="&lt;none&gt;"/>
        <entry key="clusters" type="xstring" value="&lt;none&gt;"/>
        <entry key="strata" type="xstring" value="&lt;none&gt;"/>
        <entry key="sampling-weights" type="xstring" value="&lt;none&gt;"/>
        <entry key="population-size" type="xstring" value="&lt;none&gt;"/>
        <config key="replicate-weights">
            <entry key="array-size" type="xint" value="0"/>
        </config>
        <entry key="replicate-method" type="xstring" value="bootstrap"/>
        <entry key="fay" type="xdouble" value="0.5"/>
        <entry key="replicate-scale" type="xstring" value=""/>
        <config key="columns">
            <entry key="mode" type="xstring" value="MANUAL"/>
            <config key="patternFilter">
                <entry key="pattern" type="xstring" value=""/>
                <entry key="isCaseSensitive" type="xboolean" value="false"/>
                <entry key="isInverted" type="xboolean" value="false"/>
            </config>
            <config key="manualFilter">
                <config key="manuallySelected">
                    <entry key="array-size" type="xint" value="1"/>
                    <entry key="0" type="xstring" value="x"/>
                </config>
                <config key="manuallyDeselected">
                    <entry key="array-size" type="xint" value="0"/>
                </config>
                <entry key="includeUnknownColumns" type="xboolean" value="false"/>
            </config>
            <config key="typeFilter">
                <config key="selectedTypes">
                    <entry key="array-size" type="xint" value="0"/>
                </config>
            </config>
        </config>
        <config key="statistic">
            <entry key="array-size" type="xint" value="1"/>
            <entry key="0" type="xstring" value="ratio-of-means"/>
        </config>
        <entry key="scheme" type="xstring" value="delete-1"/>
        <entry key="delete" type="xstring" value=""/>
        <entry key="random-groups" type="xint" value="30"/>
        <entry key="centre" type="xstring" value="estimate"/>
        <config key="interval">
            <entry key="array-size" type="xint" value="0"/>
        </config>
    </config>
    <entry key="customDescription" type="xstring" isnull="true" value=""/>
    <entry key="state" type="xstring" value="IDLE"/>
    <entry key="factory" type="xstring" value="org.redraw.knime.jackknife.JackknifeNodeFactory"/>
    <entry key="node-name" type="xstring" value="Jackknife"/>
    <entry key="node-bundle-name" type="xstring" value="Redraw Nodes"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.redraw.knime"/>
    <entry key="node-bundle-vendor" type="xstring" value="Redraw"/>
    <entry key="node-bundle-version" type="xstring" value="0.2.0"/>
    <entry key="node-feature-name" type="xstring" value="Redraw"/>
    <entry key="node-feature-symbolic-name" type="xstring" value="org.redraw.feature.feature.group"/>
    <entry key="node-feature-vendor" type="xstring" value="Redraw"/>
    <entry key="node-feature-version" type="xstring" value="0.2.0"/>
    <config key="factory_settings"/>
    <entry key="name" type="xstring" value="Jackknife"/>
    <entry key="hasContent" type="xboolean" value="false"/>
    <entry key="isInactive" type="xboolean" value="false"/>
    <config key="ports">
        <config key="port_1">
            <entry key="index" type="xint" value="1"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_2">
            <entry key="index" type="xint" value="2"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" isnull="true" value=""/>
    </config>
</config>
