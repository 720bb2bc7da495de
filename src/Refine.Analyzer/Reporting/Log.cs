using System.Diagnostics.CodeAnalysis;
using System.Text;
using Refine.Analyzer.Lowering;

namespace Refine.Analyzer.Reporting;

/// <summary>Writes what <c>RefineLog</c> asks for.</summary>
[SuppressMessage("MicrosoftCodeAnalysisCorrectness", "RS1035", Justification = "The user asked for these files, and nothing reads them back.")]
internal static class Log
{
    public static void Write(string folder, Unit unit, Verification verification, StringBuilder conversation, Action<Diagnostic> report)
    {
        string name = Path.Combine(folder, string.Concat(unit.Type.ToDisplayString().Select(c => char.IsLetterOrDigit(c) || c == '.' ? c : '_')));
        var solutions = verification.Solver.Unknowns.Where(unknown => unknown.Candidates is not null).Select(unknown => $"{unknown}({string.Join(", ", unknown.Formals)}) = {string.Join("\n    && ", unknown.Candidates!.DefaultIfEmpty(True))}\n");
        try
        {
            Directory.CreateDirectory(folder);
            File.WriteAllText(name + ".core", string.Join("\n", unit.Lowered.ToList().Select(ProgramPrinter.Print)));
            File.WriteAllText(name + ".horn", verification.Constraints + string.Concat(solutions));
            File.WriteAllText(name + ".smt2", conversation.ToString());
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            report(Rules.Create("REF092", unit.Type.Locations[0], $"The log cannot be written to the folder that RefineLog names: {failure.Message}"));
        }
    }
}
