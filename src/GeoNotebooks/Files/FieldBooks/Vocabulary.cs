namespace GeoNotebooks;

/// <summary>What a column holds. The measurements come first, in the order of <see cref="ObservationKind"/>.</summary>
internal enum Field
{
    Direction,
    Angle,
    Azimuth,
    Distance,
    SlopeDistance,
    Zenith,
    HeightDifference,
    Dx,
    Dy,
    Dz,
    X,
    Y,
    Z,
    Id,
    Fixed,
    Axes,
    Station,
    Target,
    Backsight,
    InstrumentHeight,
    TargetHeight,
    Set,
    Face,
    CorrelationXY,
    CorrelationXZ,
    CorrelationYZ,
}

/// <summary>The headers that people use, in English and French, without case, accents, spaces or small words.</summary>
internal static class Vocabulary
{
    public static Dictionary<string, Field> Points { get; } =
        Index(
            (
                Field.Id,
                "id point points name nom pt pnt no num numero number pointid idpoint ptid pointname nompoint numeropoint nopoint pointno pointnumber matricule identifiant identifier station"
            ),
            (Field.X, "x e east easting eastings est xeast xest xeasting eastx abscisse"),
            (Field.Y, "y n north northing northings nord ynorth ynord ynorthing northy ordonnee"),
            (Field.Z, "z h height elevation elev altitude alt hauteur cote level rl zheight zup"),
            (Field.Fixed, "fixed fix fixe fixes fixee fixees known connu held pointfixe"),
            (Field.Axes, "axes"),
            (Field.CorrelationXY, "correlationxy"),
            (Field.CorrelationXZ, "correlationxz"),
            (Field.CorrelationYZ, "correlationyz")
        );

    public static Dictionary<string, Field> Sights { get; } =
        Index(
            (
                Field.Station,
                "station from de depuis st sta stn at standpoint origine depart occupied pointstation stationid frompoint fromstation"
            ),
            (
                Field.Target,
                "target to vers a arrivee extremite pointvise ptvise vise visee cible foresight fs avant viseeavant pointavant targetid targetpoint topoint tostation"
            ),
            (Field.Backsight, "backsight bs back reference ref arriere viseearriere pointarriere"),
            (
                Field.Direction,
                "direction directions dir hz horizontaldirection directionhorizontale directionhz lecture lecturehorizontale lecturehz lh hzreading horizontalreading horizontalcircle cerclehorizontal"
            ),
            (Field.Angle, "angle horizontalangle anglehorizontal hzangle anglehz ha"),
            (Field.Azimuth, "azimuth azimut az bearing gisement"),
            (
                Field.Distance,
                "distance dist d hd hdist horizontaldistance distancehorizontal distancehorizontale disthorizontale distancereduite"
            ),
            (
                Field.SlopeDistance,
                "slopedistance distanceslope slopedist slope sd sdist sdistance distanceoblique distoblique distanceinclinee distinclinee di distancepente distancesuivantpente distancespatiale"
            ),
            (
                Field.Zenith,
                "zenith zenithangle zenithdistance zangle za zen zenithal zenithale anglezenithal distancezenithale v vz va verticalangle anglevertical lectureverticale lv"
            ),
            (
                Field.HeightDifference,
                "heightdifference heightdiff differenceheight hdiff denivelee denivele denivellation deniv dn dh deltah δh differencealtitude differencehauteur differenceniveau"
            ),
            (Field.Dx, "dx deltax δx"),
            (Field.Dy, "dy deltay δy"),
            (Field.Dz, "dz deltaz δz"),
            (
                Field.InstrumentHeight,
                "instrumentheight heightinstrument instheight instrheight hi ih hinst hinstrument hauteurinstrument hauteurappareil hauteurtourillons hauteurstation fromdh"
            ),
            (
                Field.TargetHeight,
                "targetheight heighttarget ht th hv hp hr hc hcible hauteurcible hauteurprisme hauteurvoyant hauteurreflecteur hauteursignal hauteurvisee prismheight reflectorheight poleheight rodheight todh"
            ),
            (Field.Set, "set round serie tour tourhorizon sequence setup"),
            (Field.Face, "face cercle"),
            (Field.CorrelationXY, "correlationxy"),
            (Field.CorrelationXZ, "correlationxz"),
            (Field.CorrelationYZ, "correlationyz")
        );

    public static string[] SigmaWords { get; } =
    ["sigma", "σ", "standarddeviation", "stddev", "stdev", "std", "sd", "ecarttype", "precision"];

    /// <summary>What the rest of a sigma's header may say besides a measurement's own name.</summary>
    public static Dictionary<string, Field[]> SigmaGroups { get; } =
        new()
        {
            ["height"] = [Field.HeightDifference, Field.Z],
            ["hauteur"] = [Field.HeightDifference, Field.Z],
            ["distance"] = [Field.Distance, Field.SlopeDistance],
            ["vector"] = [Field.Dx, Field.Dy, Field.Dz],
            ["vecteur"] = [Field.Dx, Field.Dy, Field.Dz],
            ["xy"] = [Field.X, Field.Y],
            ["xyz"] = [Field.X, Field.Y, Field.Z],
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

    private static Dictionary<string, Field> Index(params (Field Field, string Words)[] entries) =>
        entries.SelectMany(entry => entry.Words.Split(' ').Select(word => (word, entry.Field))).ToDictionary();
}
