namespace GeoNotebooks;

/// <summary>The headers that people use, in English and French, without case, accents, spaces or small words.</summary>
internal static class Vocabulary
{
    public static Dictionary<string, Meaning> Points { get; } =
        Index(
            (
                Role.Id,
                "id point points name nom pt pnt no num numero number pointid idpoint ptid pointname nompoint numeropoint nopoint pointno pointnumber matricule identifiant identifier station"
            ),
            (CoordinateKind.X, "x e east easting eastings est xeast xest xeasting eastx abscisse"),
            (CoordinateKind.Y, "y n north northing northings nord ynorth ynord ynorthing northy ordonnee"),
            (CoordinateKind.Z, "z h height elevation elev altitude alt hauteur cote level rl zheight zup"),
            (Role.Fixed, "fixed fix fixe fixes fixee fixees known connu held pointfixe"),
            (Role.Axes, "axes"),
            (Role.CorrelationXY, "correlationxy"),
            (Role.CorrelationXZ, "correlationxz"),
            (Role.CorrelationYZ, "correlationyz")
        );

    public static Dictionary<string, Meaning> Sights { get; } =
        Index(
            (
                Role.Station,
                "station from de depuis st sta stn at standpoint origine depart occupied pointstation stationid frompoint fromstation"
            ),
            (
                Role.Target,
                "target to vers a arrivee extremite pointvise ptvise vise visee cible foresight fs avant viseeavant pointavant targetid targetpoint topoint tostation"
            ),
            (Role.Backsight, "backsight bs back reference ref arriere viseearriere pointarriere"),
            (
                DirectionKind.Instance,
                "direction directions dir hz horizontaldirection directionhorizontale directionhz lecture lecturehorizontale lecturehz lh hzreading horizontalreading horizontalcircle cerclehorizontal"
            ),
            (AngleKind.Instance, "angle horizontalangle anglehorizontal hzangle anglehz ha"),
            (AzimuthKind.Instance, "azimuth azimut az bearing gisement"),
            (
                DistanceKind.Instance,
                "distance dist d hd hdist horizontaldistance distancehorizontal distancehorizontale disthorizontale distancereduite"
            ),
            (
                SlopeDistanceKind.Instance,
                "slopedistance distanceslope slopedist slope sd sdist sdistance distanceoblique distoblique distanceinclinee distinclinee di distancepente distancesuivantpente distancespatiale"
            ),
            (
                ZenithKind.Instance,
                "zenith zenithangle zenithdistance zangle za zen zenithal zenithale anglezenithal distancezenithale v vz va verticalangle anglevertical lectureverticale lv"
            ),
            (
                HeightDifferenceKind.Instance,
                "heightdifference heightdiff differenceheight hdiff denivelee denivele denivellation deniv dn dh deltah δh differencealtitude differencehauteur differenceniveau"
            ),
            (VectorKind.Dx, "dx deltax δx"),
            (VectorKind.Dy, "dy deltay δy"),
            (VectorKind.Dz, "dz deltaz δz"),
            (
                Role.InstrumentHeight,
                "instrumentheight heightinstrument instheight instrheight hi ih hinst hinstrument hauteurinstrument hauteurappareil hauteurtourillons hauteurstation fromdh"
            ),
            (
                Role.TargetHeight,
                "targetheight heighttarget ht th hv hp hr hc hcible hauteurcible hauteurprisme hauteurvoyant hauteurreflecteur hauteursignal hauteurvisee prismheight reflectorheight poleheight rodheight todh"
            ),
            (Role.Set, "set round serie tour tourhorizon sequence setup"),
            (Role.Face, "face cercle"),
            (Role.CorrelationXY, "correlationxy"),
            (Role.CorrelationXZ, "correlationxz"),
            (Role.CorrelationYZ, "correlationyz")
        );

    /// <summary>Every kind that a table of sights can hold.</summary>
    public static IReadOnlyList<ObservationKind> KindsOfSight { get; } =
    [.. Sights.Values.Select(meaning => meaning.Kind).OfType<ObservationKind>().Distinct()];

    private static string[] SigmaWords { get; } =
    ["sigma", "σ", "standarddeviation", "stddev", "stdev", "std", "sd", "ecarttype", "precision"];

    /// <summary>What the rest of a sigma's header may say besides a measurement's own name.</summary>
    public static Dictionary<string, ObservationKind[]> SigmaGroups { get; } =
        new()
        {
            ["height"] = [HeightDifferenceKind.Instance, CoordinateKind.Z],
            ["hauteur"] = [HeightDifferenceKind.Instance, CoordinateKind.Z],
            ["distance"] = [DistanceKind.Instance, SlopeDistanceKind.Instance],
            ["vector"] = [VectorKind.Dx, VectorKind.Dy, VectorKind.Dz],
            ["vecteur"] = [VectorKind.Dx, VectorKind.Dy, VectorKind.Dz],
            ["xy"] = [CoordinateKind.X, CoordinateKind.Y],
            ["xyz"] = [CoordinateKind.X, CoordinateKind.Y, CoordinateKind.Z],
        };

    /// <summary>Columns of numbers that are no measurements: counters, times, and what a saved result adds.</summary>
    public static HashSet<string> Harmless { get; } =
    [.. "no n num numero number line ligne row index id code date time heure sx sy sz ellipsea ellipseb ellipsebearing".Split(' ')];

    public static HashSet<string> Noes { get; } = ["no", "non", "n", "false", "faux"];

    public static HashSet<string> SmallWords { get; } = ["de", "du", "des", "d", "la", "le", "l", "of", "the", "in", "en"];

    public static double? MetresIn(string unit) =>
        unit.ToLowerInvariant() switch
        {
            "m" or "metre" or "metres" or "meter" or "meters" or "mètre" or "mètres" => 1,
            "cm" => 0.01,
            "mm" => 0.001,
            "km" => 1000,
            "ft" => 0.3048,
            _ => null,
        };

    public static bool IsUnit(string text) => MetresIn(text) is not null || AngleText.Unit(text) is not null;

    public static bool Knows(string key) => Sights.ContainsKey(key) || Points.ContainsKey(key);

    /// <summary>What the header of a standard deviation says before or after its word for sigma; null for any other header.</summary>
    public static string? SubjectOfSigma(string key)
    {
        foreach (var word in SigmaWords)
        {
            if (key.StartsWith(word, StringComparison.Ordinal))
            {
                return key[word.Length..];
            }

            if (key.EndsWith(word, StringComparison.Ordinal))
            {
                return key[..^word.Length];
            }
        }

        return null;
    }

    private static Dictionary<string, Meaning> Index(params (Meaning Meaning, string Words)[] entries) =>
        entries.SelectMany(entry => entry.Words.Split(' ').Select(word => (word, entry.Meaning))).ToDictionary();
}
