<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack">
        <config key="Loop_0">
            <entry key="type" type="xstring" value="loopcontext"/>
        </config>
    </config>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="scheme" type="xstring" value="ordinary"/>
        <entry key="counts" type="xstring" value="&lt;none&gt;"/>
        <entry key="sampling-weights" type="xstring" value="&lt;none&gt;"/>
        <entry key="order-by" type="xstring" value="&lt;none&gt;"/>
        <entry key="population-size" type="xstring" value="&lt;none&gt;"/>
        <entry key="clusters" type="xstring" value="&lt;none&gt;"/>
        <config key="columns">
            <entry key="array-size" type="xint" value="0"/>
        </config>
        <entry key="block" type="xstring" value="&lt;none&gt;"/>
        <entry key="row" type="xstring" value="&lt;none&gt;"/>
        <entry key="column" type="xstring" value="&lt;none&gt;"/>
        <entry key="folds" type="xint" value="10"/>
        <entry key="repeats" type="xint" value="10"/>
        <entry key="test-fraction" type="xdouble" value="0.2"/>
        <entry key="horizon" type="xstring" value=""/>
        <entry key="gap" type="xint" value="0"/>
        <entry key="window" type="xstring" value=""/>
        <entry key="replicates" type="xint" value="999"/>
        <entry key="missing" type="xstring" value="omit"/>
        <entry key="strata" type="xstring" value="&lt;none&gt;"/>
        <entry key="resample-size" type="xstring" value=""/>
        <entry key="block-length" type="xstring" value=""/>
        <entry key="delete" type="xstring" value=""/>
        <entry key="random-groups" type="xint" value="30"/>
        <entry key="treatment" type="xstring" value="&lt;none&gt;"/>
        <entry key="one-way-scheme" type="xstring" value="ii"/>
        <entry key="probabilities" type="xstring" value=""/>
        <entry key="two-way-scheme" type="xstring" value="ii"/>
        <entry key="seed" type="xstring" value="1"/>
        <entry key="first-replicate" type="xstring" value=""/>
        <config key="replicate-weights">
            <entry key="array-size" type="xint" value="0"/>
        </config>
        <entry key="replicate-method" type="xstring" value="bootstrap"/>
        <entry key="fay" type="xdouble" value="0.5"/>
        <entry key="replicate-scale" type="xstring" value=""/>
        <entry key="rate" type="xdouble" value="0.5"/>
        <entry key="acceleration-groups" type="xint" value="1000"/>
        <entry key="origin-columns" type="xboolean" value="false"/>
    </config>
    <entry key="customDescription" type="xstring" isnull="true" value=""/>
    <entry key="state" type="xstring" value="IDLE"/>
    <entry key="factory" type="xstring" value="org.redraw.knime.loopstart.LoopStartNodeFactory"/>
    <entry key="node-name" type="xstring" value="Resampling Loop Start"/>
    <entry key="node-bundle-name" type="xstring" value="Redraw Nodes"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.redraw.knime"/>
    <entry key="node-bundle-vendor" type="xstring" value="Redraw"/>
    <entry key="node-bundle-version" type="xstring" value="0.2.0"/>
    <entry key="node-feature-name" type="xstring" value="Redraw"/>
    <entry key="node-feature-symbolic-name" type="xstring" value="org.redraw.feature.feature.group"/>
    <entry key="node-feature-vendor" type="xstring" value="Redraw"/>
    <entry key="node-feature-version" type="xstring" value="0.2.0"/>
    <config key="factory_settings"/>
    <entry key="name" type="xstring" value="Resampling Loop Start"/>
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
