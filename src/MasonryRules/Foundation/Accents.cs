using System.Text;

namespace MasonryRules;

/// <summary>
/// macOS writes an accent as a character after its letter. The framework can join the two only with a system library that
/// the command does not load, so the letters of the European languages are listed here.
/// </summary>
internal static class Accents
{
    private const char FirstMark = '\u0300';
    private const char LastMark = '\u0328';

    /// <summary>For each accent, pairs of a letter without it and with it.</summary>
    private static Dictionary<char, string> Pairs =>
        field ??= new()
        {
            ['\u0300'] = "AÀEÈIÌOÒUÙaàeèiìoòuù",
            ['\u0301'] = "AÁEÉIÍOÓUÚYÝaáeéiíoóuúyýCĆcćLĹlĺNŃnńRŔrŕSŚsśZŹzźΑΆΕΈΗΉΙΊΟΌΥΎΩΏϊΐαάεέηήιίϋΰοόυύωώ",
            ['\u0302'] = "AÂEÊIÎOÔUÛaâeêiîoôuûCĈcĉGĜgĝHĤhĥJĴjĵSŜsŝWŴwŵYŶyŷ",
            ['\u0303'] = "AÃNÑOÕaãnñoõIĨiĩUŨuũ",
            ['\u0304'] = "AĀaāEĒeēIĪiīOŌoōUŪuū",
            ['\u0306'] = "AĂaăEĔeĕGĞgğIĬiĭOŎoŏUŬuŭУЎИЙийуў",
            ['\u0307'] = "CĊcċEĖeėGĠgġIİZŻzż",
            ['\u0308'] = "AÄEËIÏOÖUÜaäeëiïoöuüyÿYŸΙΪΥΫιϊυϋЕЁІЇеёії",
            ['\u030A'] = "AÅaåUŮuů",
            ['\u030B'] = "OŐoőUŰuű",
            ['\u030C'] = "CČcčDĎdďEĚeěLĽlľNŇnňRŘrřSŠsšTŤtťZŽzž",
            ['\u0326'] = "SȘsșTȚtț",
            ['\u0327'] = "CÇcçGĢgģKĶkķLĻlļNŅnņRŖrŗSŞsşTŢtţ",
            ['\u0328'] = "AĄaąEĘeęIĮiįUŲuų",
        };

    /// <summary>The text with each letter and its accent as one character. It is the same object if none is apart.</summary>
    public static string Compose(string text)
    {
        if (!text.AsSpan().ContainsAnyInRange(FirstMark, LastMark))
        {
            return text;
        }

        var composed = new StringBuilder(text.Length);
        foreach (var c in text)
        {
            if (
                composed.Length > 0
                && Pairs.TryGetValue(c, out var pairs)
                && Find(pairs, composed[^1], side: 0) is >= 0 and var at
            )
            {
                composed[^1] = pairs[at + 1];
            }
            else
            {
                composed.Append(c);
            }
        }

        return composed.Length == text.Length ? text : composed.ToString();
    }

    /// <summary>The text with no accents, to compare words that people type with or without them.</summary>
    public static string Remove(string text) => Ascii.IsValid(text) ? text : string.Concat(Compose(text).Select(Bare));

    private static char Bare(char letter)
    {
        foreach (var pairs in Pairs.Values)
        {
            if (Find(pairs, letter, side: 1) is >= 0 and var at)
            {
                return pairs[at - 1];
            }
        }

        return letter;
    }

    private static int Find(string pairs, char letter, int side)
    {
        var at = pairs.IndexOf(letter);
        return at % 2 == side ? at : -1;
    }
}
