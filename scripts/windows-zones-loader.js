// A webpack loader that keeps only each Windows zone's own IANA zone, without CLDR's variants for every country.
module.exports = function withoutTerritories(json) {
  const data = JSON.parse(json);
  const { windowsZones } = data.supplemental;
  windowsZones.mapTimezones = windowsZones.mapTimezones.filter(({ mapZone }) => mapZone._territory === "001");
  return JSON.stringify(data);
};
