<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.headrace.io.formats">
    <format extension="geojson" name="GeoJSON" reader="org.headrace.io.geojson.internal.GeoJsonReader"
        writer="org.headrace.io.geojson.internal.GeoJsonWriter"/>
  </extension>
</plugin>
