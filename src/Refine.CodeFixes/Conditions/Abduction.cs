using System.Text.RegularExpressions;

namespace Refine.CodeFixes.Conditions;

/// <summary>Looks for weak and simple conditions on entry under which a fault goes away.</summary>
/// <param name="impose">Makes the change that imposes some conditions.</param>
internal sealed class Abduction(Fault fault, Func<IReadOnlyList<ExpressionSyntax>, Change> impose)
{
    private const int MostRounds = 4;

    public async Task<IReadOnlyList<ExpressionSyntax>?> FindAsync()
    {
        return await GrowAsync([]).ConfigureAwait(false);
    }

    private static List<ExpressionSyntax> Read(Diagnostic diagnostic, string property) => diagnostic.Properties.TryGetValue(property, out string? text) && text is not null
        ? [.. Expressions.Parse(WithNamedLimits(text)).Conjuncts()] : [];

    private static string WithNamedLimits(string text) => Regex.Replace(text, @"(>= )?-?\d{10,}", number => number.Value switch
    {
        ">= -2147483647" => "> int.MinValue",
        ">= -9223372036854775807" => "> long.MinValue",
        _ => number.Value.Replace("-2147483648", "int.MinValue").Replace("-9223372036854775808", "long.MinValue"),
    }).Replace("<= 2147483646", "< int.MaxValue").Replace("<= 2147483647", "<= int.MaxValue").Replace("<= 9223372036854775806", "< long.MaxValue").Replace("<= 9223372036854775807", "<= long.MaxValue");

    /// <summary>A diagnostic names one failing condition at a time, so they are gathered until it goes.</summary>
    private async Task<IReadOnlyList<ExpressionSyntax>?> GrowAsync(List<ExpressionSyntax> conditions)
    {
        var diagnostic = fault.Diagnostic;
        for (int round = 0; round < MostRounds; round++)
        {
            if (new[] { "Goal", "Fits" }.Select(property => Read(diagnostic, property).FindAll(next => !conditions.Exists(known => known.IsEquivalentTo(next)))).FirstOrDefault(more => more.Count > 0) is not { } added) return null;
            conditions.AddRange(added);
            if (await fault.TryAsync(impose(conditions)).ConfigureAwait(false) is not { } trial) return null;
            if (trial.Remaining is null) return await ShrinkAsync(conditions).ConfigureAwait(false);
            diagnostic = trial.Remaining;
        }
        return null;
    }

    /// <summary>Drops the conditions that are not needed, the longest first.</summary>
    private async Task<IReadOnlyList<ExpressionSyntax>?> ShrinkAsync(List<ExpressionSyntax> conditions)
    {
        foreach (var condition in conditions.OrderByDescending(condition => condition.Span.Length).ToList())
        {
            var fewer = conditions.FindAll(other => other != condition);
            if (fewer.Count > 0 && await fault.TryAsync(impose(fewer)).ConfigureAwait(false) is { Remaining: null }) conditions = fewer;
        }
        return await fault.IsFixedByAsync(impose(conditions)).ConfigureAwait(false) ? conditions : null;
    }
}
