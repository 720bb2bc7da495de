namespace Refine.Analyzer.Reporting;

/// <summary>The diagnostics. Each message is a sentence that the checker writes.</summary>
internal static class Rules
{
    private const string Category = "Refine", Message = "{0}";

    private static readonly DiagnosticDescriptor Precondition = new("REF001", "A precondition is not met", Message, Category, DiagnosticSeverity.Error, true);
    private static readonly DiagnosticDescriptor Postcondition = new("REF002", "A postcondition or a refinement of a stored value is not met", Message, Category, DiagnosticSeverity.Error, true);
    private static readonly DiagnosticDescriptor Bounds = new("REF003", "An index or a size may be out of bounds", Message, Category, DiagnosticSeverity.Warning, true);
    private static readonly DiagnosticDescriptor Divisor = new("REF004", "A divisor may be zero", Message, Category, DiagnosticSeverity.Warning, true);
    private static readonly DiagnosticDescriptor Overflow = new("REF005", "Arithmetic may overflow", Message, Category, DiagnosticSeverity.Warning, false);
    private static readonly DiagnosticDescriptor Library = new("REF006", "A precondition of a library member is not met", Message, Category, DiagnosticSeverity.Warning, true);
    private static readonly DiagnosticDescriptor Assertion = new("REF007", "An assertion may fail, or unreachable code may be reached", Message, Category, DiagnosticSeverity.Warning, true);
    private static readonly DiagnosticDescriptor Invariant = new("REF008", "An invariant is broken, or owned state leaks", Message, Category, DiagnosticSeverity.Error, true);
    private static readonly DiagnosticDescriptor Substitution = new("REF009", "A member does not fit the contract that it stands in for", Message, Category, DiagnosticSeverity.Error, true);
    private static readonly DiagnosticDescriptor Malformed = new("REF010", "An annotation is malformed or misplaced", Message, Category, DiagnosticSeverity.Error, true);
    private static readonly DiagnosticDescriptor Termination = new("REF011", "Termination is not shown", Message, Category, DiagnosticSeverity.Error, true);
    private static readonly DiagnosticDescriptor Impossible = new("REF012", "No value can meet a contract", Message, Category, DiagnosticSeverity.Warning, true);
    private static readonly DiagnosticDescriptor Proof = new("REF013", "A proof statement is not met", Message, Category, DiagnosticSeverity.Error, true);
    private static readonly DiagnosticDescriptor Purity = new("REF014", "Code that must be pure or parametric is not", Message, Category, DiagnosticSeverity.Error, true);
    private static readonly DiagnosticDescriptor NoSolver = new("REF090", "The solver cannot start", Message, Category, DiagnosticSeverity.Error, true);
    private static readonly DiagnosticDescriptor GaveUp = new("REF091", "Refine gave up on a check", Message, Category, DiagnosticSeverity.Warning, true);
    private static readonly DiagnosticDescriptor Internal = new("REF092", "Refine had an internal error", Message, Category, DiagnosticSeverity.Warning, true);
    private static readonly DiagnosticDescriptor Summary = new("REF100", "What Refine proved and inferred", Message, Category, DiagnosticSeverity.Info, false);

    public static ImmutableArray<DiagnosticDescriptor> All { get; } = ImmutableArray.Create(
        Precondition, Postcondition, Bounds, Divisor, Overflow, Library, Assertion, Invariant, Substitution, Malformed, Termination, Impossible, Proof, Purity, NoSolver, GaveUp, Internal, Summary);

    private static readonly ImmutableDictionary<string, DiagnosticDescriptor> ById = All.ToImmutableDictionary(rule => rule.Id);

    public static bool IsBuiltIn(string id) => id is "REF003" or "REF004" or "REF005" or "REF006" or "REF007";

    public static Diagnostic Create(string id, Location? site, string message, IEnumerable<Location>? more = null, ImmutableDictionary<string, string?>? properties = null) =>
        Diagnostic.Create(ById[id], site, more?.Where(location => location.IsInSource), properties, message);

    /// <summary>Whether the user's configuration leaves a diagnostic on, in a file or in general.</summary>
    public static bool IsEnabled(Compilation compilation, string id, SyntaxTree? tree, CancellationToken cancellation)
    {
        var (options, provider) = (compilation.Options, compilation.Options.SyntaxTreeOptionsProvider);
        var level = ReportDiagnostic.Default;
        bool isSet = options.SpecificDiagnosticOptions.TryGetValue(id, out level) && level == ReportDiagnostic.Suppress
            || (tree is not null && provider?.TryGetDiagnosticValue(tree, id, cancellation, out level) == true)
            || options.SpecificDiagnosticOptions.TryGetValue(id, out level)
            || provider?.TryGetGlobalDiagnosticValue(id, cancellation, out level) == true;
        return isSet && level != ReportDiagnostic.Default ? level != ReportDiagnostic.Suppress : ById[id].IsEnabledByDefault;
    }
}
