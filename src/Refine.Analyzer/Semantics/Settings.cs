using System.Globalization;
using Microsoft.CodeAnalysis.Diagnostics;
using Refine.Core.Smt;

namespace Refine.Analyzer.Semantics;

internal enum Mode { Annotated, All, Off }

/// <summary>The build properties.</summary>
/// <param name="Mistakes">What is wrong with them, in the user's words.</param>
internal sealed record Settings(Mode Mode, bool ConfirmedOnly, bool AssumeNoOverflow, double Effort, string? LogFolder, SolverSettings Solver, IReadOnlyList<string> Mistakes)
{
    public static Settings Read(AnalyzerConfigOptions options)
    {
        var mistakes = new List<string>();
        return new(
            Parse("RefineMode", Mode.Annotated, "annotated, all or off", text => Enum.TryParse(text, true, out Mode mode) && char.IsLetter(text[0]) ? mode : null),
            Flag("RefineConfirmedOnly"),
            Flag("RefineAssumeNoOverflow"),
            Parse("RefineEffort", 1.0, "a positive number", text => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double effort) && effort is > 0 and <= 1e6 ? effort : null),
            Path("RefineLog"),
            new(Path("RefineSolver"), Path("RefineHostFolder"), Path("RefineDotnetPath")),
            mistakes);

        string? Text(string name) => options.TryGetValue($"build_property.{name}", out string? text) && !string.IsNullOrWhiteSpace(text) ? text.Trim() : null;

        string? Path(string name) => Text($"{name}Escaped") is { } text ? Uri.UnescapeDataString(text) : null;

        bool Flag(string name) => Parse(name, false, "true or false", text => bool.TryParse(text, out bool flag) ? flag : null);

        T Parse<T>(string name, T otherwise, string expected, Func<string, T?> parse) where T : struct
        {
            if (Text(name) is not { } text) return otherwise;
            if (parse(text) is { } value) return value;
            mistakes.Add($"The build property {name} is '{text}', but must be {expected}.");
            return otherwise;
        }
    }
}
