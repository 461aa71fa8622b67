namespace GeoNotebooks;

/// <summary>A formula that must be zero. Its arguments lie side by side in <see cref="Problem.Arguments"/>.</summary>
internal readonly record struct Condition(Tape Formula, int FirstArgument, object Name);
