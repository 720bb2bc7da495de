namespace Refine.Core.Logic;

internal static class Hot
{
    /// <summary>
    /// <c>AggressiveOptimization</c>, which netstandard2.0 does not name. A compiler keeps the runtime's background optimizer so busy
    /// that without it, most of a build is spent in unoptimized code.
    /// </summary>
    public const MethodImplOptions Path = (MethodImplOptions)512;
}
