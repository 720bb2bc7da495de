using System;
using System.Text.RegularExpressions;

namespace Refine.Specs;

[SpecFor(typeof(Regex))]
public static class RegexSpec
{
    [return: Refine("Fresh(v)")]
    public static Regex New(string pattern) => throw null!;

    public static bool IsMatch(Regex self, string input) => throw null!;

    public static bool IsMatch(string input, string pattern) => throw null!;

    [return: Refine("v.Index + v.Length <= input.Length")]
    public static Match Match(Regex self, string input) => throw null!;

    public static string Replace(Regex self, string input, string replacement) => throw null!;

    public static string Replace(string input, string pattern, string replacement) => throw null!;

    [return: Refine("Fresh(v) && v.Length >= 1")]
    public static string[] Split(Regex self, string input) => throw null!;

    [return: Refine("v.Length >= str.Length")]
    public static string Escape(string str) => throw null!;

    [return: Refine("Fresh(v)")]
    public static Regex New(string pattern, RegexOptions options) => throw null!;

    public static bool IsMatch(string input, string pattern, RegexOptions options) => throw null!;

    [Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Index + v.Length <= input.Length")]
    public static Match Match(Regex self, string input, [Refine("0 <= v && v <= input.Length")] int startat) => throw null!;

    [return: Refine("v.Index + v.Length <= input.Length")]
    public static Match Match(string input, string pattern) => throw null!;

    [return: Refine("v.Index + v.Length <= input.Length")]
    public static Match Match(string input, string pattern, RegexOptions options) => throw null!;

    [return: Refine("v.All(match => match.Index + match.Length <= input.Length)")]
    public static MatchCollection Matches(Regex self, string input) => throw null!;

    [return: Refine("v.All(match => match.Index + match.Length <= input.Length)")]
    public static MatchCollection Matches(string input, string pattern) => throw null!;

    [return: Refine("v.All(match => match.Index + match.Length <= input.Length)")]
    public static MatchCollection Matches(string input, string pattern, RegexOptions options) => throw null!;

    public static string Replace(string input, string pattern, string replacement, RegexOptions options) => throw null!;

    [return: Refine("Fresh(v) && v.Length >= 1")]
    public static string[] Split(string input, string pattern) => throw null!;

    [return: Refine("Fresh(v) && v.Length >= 1")]
    public static string[] Split(string input, string pattern, RegexOptions options) => throw null!;
}
