using System.CommandLine;

namespace GeoNotebooks.Cli;

/// <summary>The options that limit a notebook's time and memory.</summary>
internal static class LimitOptions
{
    /// <summary>As seconds, eleven days, which a timer can still count.</summary>
    private const int Most = 1_000_000;

    public static Option<int> Timeout(int seconds) => Limit("--timeout", "Seconds after which a cell is stopped.", "SECONDS", seconds);

    public static Option<int> Memory(int megabytes) => Limit("--memory", "The memory that a notebook may use.", "MB", megabytes);

    private static Option<int> Limit(string name, string description, string unit, int byDefault)
    {
        var option = new Option<int>(name)
        {
            Description = description,
            HelpName = unit,
            DefaultValueFactory = _ => byDefault,
        };
        option.Validators.Add(result =>
        {
            if (result.Tokens is [var token] && !IsInRange(token.Value))
            {
                result.AddError(Invariant($"{name} is '{token.Value}'; expected a whole number from 1 to {Most}."));
            }
        });
        return option;
    }

    private static bool IsInRange(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out var value) && value is > 0 and <= Most;
}
