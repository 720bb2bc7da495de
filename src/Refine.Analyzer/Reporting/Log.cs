using System.Diagnostics.CodeAnalysis;
using System.Text;
using Refine.Analyzer.Reporting.Report;

namespace Refine.Analyzer.Reporting;

/// <summary>Writes what <c>RefineLog</c> asks for: three files for each type, and the proof report of the compilation.</summary>
[SuppressMessage("MicrosoftCodeAnalysisCorrectness", "RS1035", Justification = "The user asked for these files, and nothing reads them back.")]
internal sealed class Log(string folder)
{
    private const int LongestName = 80;

    private readonly ProofReport _report = new();
    private int _hasComplained;

    /// <summary>Notes that a type has checks. It counts as unproved until it is written.</summary>
    public void Begin(INamedTypeSymbol type) => _report.AddUnchecked(type);

    public void Write(Verification verification, Action<Diagnostic> report)
    {
        var unit = verification.Unit;

        // Unknowns are mined and solved on demand, and the log shows them all.
        verification.Solver.Solve(verification.Solver.Unknowns.Select(unknown => Apply(unknown.Symbol, unknown.Formals)));
        var weakened = verification.Solver.Unknowns.Where(unknown => unknown.Candidates is not null || unknown.Lemmas.Count > 0).ToList();

        string name = FileNameOf(unit.Type);
        var solutions = weakened.Select(unknown => $"{unknown}({string.Join(", ", unknown.Formals)}) = {string.Join("\n    && ", unknown.Conjuncts.DefaultIfEmpty(True))}\n");
        Save(name + ".core", string.Join("\n", unit.Lowered.ToList().Select(ProgramPrinter.Print)), report);
        Save(name + ".horn", verification.Constraints + string.Concat(solutions), report);
        Save(name + ".smt2", $"{verification.Conversation.Log}", report);
        _report.Add(unit.Type, new TypePages(unit, verification).Make());
    }

    public void WriteReport(Compilation compilation, Action<Diagnostic> report, CancellationToken cancellation) =>
        Save("index.html", _report.ToHtml(compilation.AssemblyName ?? "", cancellation), report);

    /// <summary>File systems limit a name's length, and file-local types may share their names.</summary>
    private static string FileNameOf(INamedTypeSymbol type)
    {
        string name = string.Concat(type.ToDisplayString().Select(c => char.IsLetterOrDigit(c) || c == '.' ? c : '_'));
        return name.Length <= LongestName && !type.IsFileLocal ? name : $"{name.Substring(Math.Max(0, name.Length - LongestName + 20))}.{Fingerprint.Of(name + type.MetadataName).GetHashCode():x8}";
    }

    private void Save(string name, string text, Action<Diagnostic> report)
    {
        try
        {
            Directory.CreateDirectory(folder);
            File.WriteAllBytes(Path.Combine(folder, name), Encoding.UTF8.GetBytes(text));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            if (Interlocked.Exchange(ref _hasComplained, 1) == 0) report(Rules.Create("REF092", null, $"The log cannot be written to the folder that RefineLog names: {failure.Message}"));
        }
    }
}
