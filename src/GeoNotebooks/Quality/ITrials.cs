namespace GeoNotebooks;

/// <summary>Trials of any kind of value.</summary>
internal interface ITrials;
